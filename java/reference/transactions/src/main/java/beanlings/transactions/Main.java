package beanlings.transactions;

import beanlings.common.Recorder;
import beanlings.transactions.lessons.LessonScenarios;

public final class Main {
    public static void main(String[] args) throws Exception {
        Recorder recorder = new Recorder(args[0], "spring-tx", "sqlite-jdbc");
        try (Database database = new Database(CallTrees.FILES);
                var context = database.start(Worker.class)) {
            CallTrees trees = new CallTrees(context);
            recorder.write("propagation", trees.pairs());
            recorder.write("call-trees", trees.generated());
        }
        recorder.write("rollback-rules", RollbackRules.record());
        recorder.write("managers", Managers.record());
        recorder.write("lessons", LessonScenarios.record());
    }
}
