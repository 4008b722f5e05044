package beanlings.jdbc;

import java.util.concurrent.Callable;

final class Outcome {
    /** The value, or the exception's simple name and message. How long a wait really took is left out. */
    static Object of(Callable<?> action) {
        try {
            return action.call();
        } catch (Exception e) {
            return describe(e);
        }
    }

    static String describe(Throwable e) {
        return e.getClass().getSimpleName() + ": " + String.valueOf(e.getMessage()).replaceAll("after \\d+ms", "after Nms");
    }
}
