package shop;

/** The current thread's routing key. */
public final class RoutingContext {
    private static final ThreadLocal<String> KEY = new ThreadLocal<>();

    private RoutingContext() {}

    public static String get() {
        return KEY.get();
    }

    public static void set(String key) {
        KEY.set(key);
    }

    public static void clear() {
        KEY.remove();
    }
}
