package beanlings.threads;

import beanlings.common.Recorder;

public final class Main {
    public static void main(String[] args) throws Exception {
        Recorder recorder = new Recorder(args[0]);
        recorder.write("pools", Pools.generated());
        recorder.write("pool-prediction", Pools.prediction());
        recorder.write("chains", Chains.all());
        recorder.write("states", States.all());
        recorder.write("rules", Rules.all());
        recorder.write("stages", Stages.all());
        recorder.write("read-write-locks", ReadWriteLocks.all());
        recorder.write("barriers", Barriers.all());
        recorder.write("values", Values.all());
        recorder.write("uncaught", Uncaught.all());
        recorder.write("default-executor", DefaultExecutor.all());
        recorder.writeObserved("litmus", Litmus.all());
        // Last, because its thread may spin until the JVM ends.
        recorder.writeObserved("stop-flag", StopFlag.all());
    }
}
