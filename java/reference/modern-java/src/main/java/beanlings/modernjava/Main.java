package beanlings.modernjava;

import beanlings.common.Recorder;

public final class Main {
    public static void main(String[] args) {
        Recorder recorder = new Recorder(args[0]);
        recorder.write("pipelines", Pipelines.record());
        recorder.write("optionals", Optionals.record());
        recorder.write("collections", Gathering.record());
        recorder.write("functions", Functions.record());
        recorder.write("dates", Dates.record());
        recorder.write("laziness", Laziness.record());
        recorder.write("lesson-claims", Shop.record());
    }
}
