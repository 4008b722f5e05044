package beanlings.common;

import java.util.concurrent.Callable;

/** For scenarios on a real server, whose effects arrive when they arrive. */
public final class Wait {
    private static final long PATIENCE_MILLIS = 90_000;

    private Wait() {}

    public static void until(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!condition.call()) {
            if (System.currentTimeMillis() > deadline) {
                throw new IllegalStateException("Gave up waiting until " + what);
            }
            Thread.sleep(25);
        }
    }
}
