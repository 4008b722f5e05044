package beanlings.threads;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;

/** Gives a pool tasks that do not end until a gate opens, and notes where each one goes. */
final class Pools {
    private static final String[] POLICIES = {"Abort", "CallerRuns", "Discard", "DiscardOldest"};

    /** A queue of 0 is a SynchronousQueue, and one of -1 has no limit. */
    record Settings(int core, int maximum, int queue, String policy, boolean coreTimesOut, int tasks) {}

    record Submission(String fate, int threads, int queued) {}

    record Case(Settings settings, List<Submission> submissions, List<Integer> ran, int threadsWhenIdle) {}

    static List<Case> generated() throws Exception {
        Random random = new Random(4);
        Set<Settings> all = new LinkedHashSet<>();
        while (all.size() < 150) {
            int core = random.nextInt(4);
            int maximum = Math.max(1, core + random.nextInt(4));
            int queue = random.nextInt(5) - 1;
            // With nothing to discard, DiscardOldestPolicy retries until the stack overflows.
            String policy = POLICIES[random.nextInt(queue == 0 ? 3 : 4)];
            all.add(new Settings(core, maximum, queue, policy, random.nextInt(4) == 0, 2 + random.nextInt(9)));
        }
        List<Case> cases = new ArrayList<>();
        for (Settings settings : all) {
            cases.add(run(settings));
        }
        return cases;
    }

    static Map<String, Case> prediction() throws Exception {
        Map<String, Case> cases = new LinkedHashMap<>();
        for (String policy : POLICIES) {
            cases.put(policy, run(new Settings(2, 4, 2, policy, false, 7)));
        }
        return cases;
    }

    private static Case run(Settings settings) throws Exception {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(settings.core(), settings.maximum(),
                1, TimeUnit.MILLISECONDS, queue(settings.queue()), policy(settings.policy()));
        pool.allowCoreThreadTimeOut(settings.coreTimesOut());
        Thread caller = Thread.currentThread();
        CountDownLatch gate = new CountDownLatch(1);
        AtomicInteger atGate = new AtomicInteger();
        Set<Integer> ran = new ConcurrentSkipListSet<>();
        Set<Integer> ranOnCaller = new HashSet<>();
        List<Submission> submissions = new ArrayList<>();

        for (int number = 1; number <= settings.tasks(); number++) {
            int own = number;
            Runnable task = () -> {
                ran.add(own);
                if (Thread.currentThread() == caller) {
                    ranOnCaller.add(own);
                    return;
                }
                atGate.incrementAndGet();
                pass(gate);
            };
            String fate;
            try {
                pool.execute(task);
                Waiting.until(() -> atGate.get() == pool.getPoolSize());
                if (ran.contains(own)) {
                    fate = ranOnCaller.contains(own) ? "caller" : "thread";
                } else {
                    fate = pool.getQueue().contains(task) ? "queue" : "dropped";
                }
            } catch (RejectedExecutionException e) {
                fate = "exception";
            }
            submissions.add(new Submission(fate, pool.getPoolSize(), pool.getQueue().size()));
        }

        gate.countDown();
        Waiting.until(() -> pool.getCompletedTaskCount() == pool.getTaskCount() && pool.getQueue().isEmpty());
        Waiting.until(() -> pool.getPoolSize() <= (settings.coreTimesOut() ? 0 : settings.core()));
        // Ten keep-alive times more, in which a pool that shrank any further would show it.
        Thread.sleep(10);
        int threadsWhenIdle = pool.getPoolSize();
        pool.shutdown();
        Waiting.until(pool::isTerminated);
        return new Case(settings, submissions, List.copyOf(ran), threadsWhenIdle);
    }

    private static void pass(CountDownLatch gate) {
        try {
            gate.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static BlockingQueue<Runnable> queue(int capacity) {
        if (capacity == 0) {
            return new SynchronousQueue<>();
        }
        return capacity < 0 ? new LinkedBlockingQueue<>() : new ArrayBlockingQueue<>(capacity);
    }

    private static RejectedExecutionHandler policy(String name) {
        return switch (name) {
            case "Abort" -> new ThreadPoolExecutor.AbortPolicy();
            case "CallerRuns" -> new ThreadPoolExecutor.CallerRunsPolicy();
            case "Discard" -> new ThreadPoolExecutor.DiscardPolicy();
            default -> new ThreadPoolExecutor.DiscardOldestPolicy();
        };
    }
}
