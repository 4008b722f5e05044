package beanlings.jpa.shop;

import java.util.function.Supplier;

/** The current thread's routing key. */
public final class Branch {
    private static final ThreadLocal<String> KEY = new ThreadLocal<>();

    private Branch() {}

    public static String current() {
        return KEY.get();
    }

    public static <T> T at(String branch, Supplier<T> work) {
        KEY.set(branch);
        try {
            return work.get();
        } finally {
            KEY.remove();
        }
    }
}
