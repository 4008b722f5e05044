package beanlings.threads;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.BiConsumer;

/** The first line that reaches System.err when a task throws and nobody asks for its result. */
final class Uncaught {
    static Map<String, String> all() throws Exception {
        Map<String, String> printed = new LinkedHashMap<>();
        printed.put("thread", printedBy(null));
        printed.put("execute", printedBy(ExecutorService::execute));
        printed.put("submit", printedBy(ExecutorService::submit));
        printed.put("runAsync", printedBy((pool, task) -> CompletableFuture.runAsync(task, pool)));
        return printed;
    }

    /** @param handOver how the task reaches a pool, or null for a thread of its own */
    private static String printedBy(BiConsumer<ExecutorService, Runnable> handOver) throws Exception {
        Runnable task = () -> {
            throw new IllegalStateException("out of paper");
        };
        List<Thread> threads = new CopyOnWriteArrayList<>();
        ThreadFactory factory = body -> {
            Thread thread = new Thread(body, "worker");
            threads.add(thread);
            return thread;
        };
        PrintStream original = System.err;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setErr(new PrintStream(captured, true));
        try {
            if (handOver == null) {
                factory.newThread(task).start();
            } else {
                ExecutorService pool = Executors.newSingleThreadExecutor(factory);
                handOver.accept(pool, task);
                pool.shutdown();
            }
            threads.get(0).join();
        } finally {
            System.setErr(original);
        }
        return captured.toString().lines().findFirst().orElse("");
    }
}
