package beanlings.runner.calls;

import beanlings.runner.Run;
import java.util.Map;

/** Tells the check of each stage of a call, for the Calls tab. The stages are those of src/trace/calls.ts. */
final class Stages {
    /** What a method without a result returns. */
    static final Object NOTHING = new Object();

    private Stages() {}

    interface Action<T, E extends Throwable> {
        T run() throws E;
    }

    static Map<String, Object> advice(String label) {
        return Map.of("kind", "advice", "label", label);
    }

    static <T, E extends Throwable> T within(Map<String, ?> stage, boolean showsResult, Action<T, E> action) throws E {
        enter(stage);
        T result;
        try {
            result = action.run();
        } catch (Throwable thrown) {
            threw(thrown);
            throw thrown;
        }
        returned(showsResult ? result : NOTHING);
        return result;
    }

    static void enter(Map<String, ?> stage) {
        tell("enter-stage", stage);
    }

    static void returned(Object value) {
        tell("leave-stage", "returned", value == NOTHING ? "" : Values.describe(value));
    }

    static void threw(Throwable thrown) {
        tell("leave-stage", "threw", Labels.of(thrown.getClass()));
    }

    static void note(String text) {
        tell("note-in-call", text);
    }

    private static void tell(String handler, Object... args) {
        Run.ifCurrent(run -> run.bridge().tell(handler, args));
    }
}
