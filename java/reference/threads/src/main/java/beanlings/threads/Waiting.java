package beanlings.threads;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Lets other threads come to rest, so that a recording does not depend on the machine's speed. */
final class Waiting {
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    interface Body {
        void run() throws Exception;
    }

    static void until(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IllegalStateException("The threads never came to rest");
            }
            LockSupport.parkNanos(200_000);
        }
    }

    /** Starts a daemon thread and returns once it has stopped running, for whatever reason. */
    static Thread stuckIn(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        thread.setDaemon(true);
        thread.start();
        until(() -> thread.getState() != Thread.State.RUNNABLE);
        return thread;
    }

    /** "ExecutionException < IllegalStateException": an exception, then its causes. */
    static String names(Throwable thrown) {
        if (thrown == null) {
            return "null";
        }
        String name = thrown.getClass().getSimpleName();
        return thrown.getCause() == null ? name : name + " < " + names(thrown.getCause());
    }
}
