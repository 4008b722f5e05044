package shop;

import java.util.function.Supplier;

/** The current thread's routing key. */
public final class RoutingContext {
    private static final ThreadLocal<String> KEY = new ThreadLocal<>();

    private RoutingContext() {}

    public static String get() {
        return KEY.get();
    }

    /** Runs the action with this key on the current thread, then puts the old one back. */
    public static <T> T using(String key, Supplier<T> action) {
        String previous = KEY.get();
        KEY.set(key);
        try {
            return action.get();
        } finally {
            KEY.set(previous);
        }
    }
}
