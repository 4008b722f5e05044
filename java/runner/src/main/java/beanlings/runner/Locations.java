package beanlings.runner;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/** Finds the learner's innermost line in a stack. */
public final class Locations {
    private Locations() {}

    /** Null if none of the learner's code led here. */
    public static Map<String, Object> ofCaller() {
        return StackWalker.getInstance().walk(frames -> frames
                .filter(frame -> Run.current().exercise().isLearners(frame.getClassName()))
                .map(frame -> of(frame.getClassName(), frame.getLineNumber()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
    }

    public static Map<String, Object> of(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .map(frame -> of(frame.getClassName(), frame.getLineNumber()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static Map<String, Object> of(String className, int line) {
        String file = Run.current().exercise().sourceOf(className);
        return file == null || line <= 0 ? null : Map.of("file", file, "line", line);
    }
}
