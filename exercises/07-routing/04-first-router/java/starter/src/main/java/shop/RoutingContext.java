package shop;

/** The current thread's routing key. */
public final class RoutingContext {
    private RoutingContext() {}

    public static String get() {
        return null;
    }

    public static void set(String key) {}

    public static void clear() {}
}
