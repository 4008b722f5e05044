package shop;

/** The current thread's routing key. */
public final class RoutingContext {
    private static final ThreadLocal<String> KEY = new ThreadLocal<>();

    private RoutingContext() {}

    /** Work that gives a result, and may throw a checked exception. */
    public interface Action<T, E extends Throwable> {
        T run() throws E;
    }

    public static String get() {
        return KEY.get();
    }

    /** Runs the action with this key on the current thread, then puts the old one back. */
    public static <T, E extends Throwable> T using(String key, Action<T, E> action) throws E {
        String previous = KEY.get();
        KEY.set(key);
        try {
            return action.run();
        } finally {
            KEY.set(previous);
        }
    }
}
