package beanlings.routing.shop;

public final class RoutingContext {
    private static final ThreadLocal<String> KEY = new ThreadLocal<>();

    public static String get() { return KEY.get(); }
    public static void set(String key) { KEY.set(key); }
    public static void clear() { KEY.remove(); }
}
