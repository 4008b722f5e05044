package beanlings.threads;

import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.*;

/** Where supplyAsync runs without an executor. The choice is made once, so each case needs a JVM of its own. */
public final class DefaultExecutor {
    private static final int TASKS = 10;

    static Map<Integer, String> all() throws Exception {
        Map<Integer, String> cases = new TreeMap<>();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        for (int processors : List.of(1, 2, 3, 8)) {
            Process child = new ProcessBuilder(java, "-XX:ActiveProcessorCount=" + processors,
                    "-cp", System.getProperty("java.class.path"), DefaultExecutor.class.getName()).start();
            cases.put(processors, new String(child.getInputStream().readAllBytes()));
            if (child.waitFor() != 0) {
                throw new IllegalStateException(new String(child.getErrorStream().readAllBytes()));
            }
        }
        return cases;
    }

    public static void main(String[] args) {
        Set<Thread> threads = new HashSet<>();
        for (int task = 0; task < TASKS; task++) {
            BlockingQueue<Thread> runner = new LinkedBlockingQueue<>();
            CompletableFuture.supplyAsync(() -> runner.add(Thread.currentThread()));
            // Not join, which may run the task on the caller.
            Waiting.until(() -> !runner.isEmpty());
            threads.add(runner.remove());
        }
        boolean pooled = threads.stream().allMatch(ForkJoinWorkerThread.class::isInstance);
        System.out.print(pooled
                ? "the common pool, of " + ForkJoinPool.getCommonPoolParallelism()
                : threads.size() + " threads for " + TASKS + " tasks");
    }
}
