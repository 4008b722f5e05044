import java.lang.ref.WeakReference;

public class Plugins {
    static void ask(String question, boolean answer) {
        System.out.println(question + ": " + answer);
    }

    static Object newCoupon(ClassLoader loader) throws Exception {
        return loader.loadClass("Coupon").getConstructor().newInstance();
    }

    static boolean isUnloaded(WeakReference<Class<?>> type) {
        System.gc();
        return type.get() == null;
    }

    public static void main(String[] args) throws Exception {
        // #region questions
        ClassLoader first = new PluginLoader();
        Object a = newCoupon(first);
        Object b = newCoupon(new PluginLoader());
        ask("sameClass", a.getClass() == b.getClass());

        var type = new WeakReference<Class<?>>(a.getClass());
        a = null;
        ask("unloadedWithoutInstances", isUnloaded(type));

        a = newCoupon(first);
        first = null;
        ask("unloadedWithoutLoader", isUnloaded(type));

        a = null;
        ask("unloadedWithoutEither", isUnloaded(type));
        // #endregion
    }
}
