package beanlings.runner;

import java.util.Map;

/** What a check's Java fixtures, and the check itself, may ask of the grader. */
public final class Checks {
    private Checks() {}

    /** Its message is shown as it stands, like that of `fail` in a check. */
    static final class CheckFailure extends RuntimeException {
        CheckFailure(String message) {
            super(message);
        }
    }

    public static RuntimeException failure(String message) {
        return new CheckFailure(message);
    }

    public static void ensure(boolean condition, String message) {
        if (!condition) {
            throw failure(message);
        }
    }

    /** Adds an event to the check's trace. The types are those of src/trace/. */
    public static void emit(Map<String, ?> event) {
        Run.ifCurrent(run -> run.bridge().tell("emit", event));
    }

    static void endCheck() {
        Run.current().endCheck();
    }

    /** The learner's file that declares the class, or null. */
    static String sourceOf(String className) {
        return Run.current().exercise().sourceOf(className);
    }
}
