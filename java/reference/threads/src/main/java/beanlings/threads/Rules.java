package beanlings.threads;

import static beanlings.threads.Chains.outcome;
import static beanlings.threads.Waiting.stuckIn;
import static java.util.concurrent.TimeUnit.*;

import beanlings.threads.Waiting.Body;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Misuse, interruption and the edges of each class, one short scenario each. */
final class Rules {
    private final Map<String, String> outcomes = new LinkedHashMap<>();

    static Map<String, String> all() throws Exception {
        Rules rules = new Rules();
        rules.misuse();
        rules.interruption();
        rules.collections();
        rules.executors();
        return rules.outcomes;
    }

    private void gives(String name, Callable<?> scenario) {
        outcomes.put(name, outcome(scenario));
    }

    private void does(String name, Body scenario) {
        outcomes.put(name, ending(scenario));
    }

    private static String ending(Body scenario) {
        return outcome(() -> {
            scenario.run();
            return "returns";
        });
    }

    private void misuse() {
        does("wait without the monitor", () -> new Object().wait());
        does("notify without the monitor", () -> new Object().notify());
        does("notifyAll without the monitor", () -> new Object().notifyAll());
        does("unlock without the lock", () -> new ReentrantLock().unlock());
        does("await without the lock", () -> new ReentrantLock().newCondition().await());
        does("signal without the lock", () -> new ReentrantLock().newCondition().signal());
        does("negative sleep", () -> Thread.sleep(-1));
        does("negative latch", () -> new CountDownLatch(-1));
        does("join before start", () -> new Thread().join());
        does("start twice", () -> {
            Thread thread = new Thread();
            thread.start();
            thread.start();
        });
        gives("lock twice, unlock once", () -> {
            ReentrantLock lock = new ReentrantLock();
            lock.lock();
            lock.lock();
            lock.unlock();
            return lock.getHoldCount();
        });
        gives("release without acquire", () -> {
            Semaphore permits = new Semaphore(1);
            permits.release();
            return permits.availablePermits();
        });
        gives("int overflow", () -> new AtomicInteger(Integer.MAX_VALUE).incrementAndGet());
        gives("latch times out", () -> new CountDownLatch(1).await(1, MILLISECONDS));
    }

    /** Each call is made with the flag already set; the blocking ones also get an interrupt while they wait. */
    private void interruption() throws Exception {
        Map<String, Body> blocking = new LinkedHashMap<>();
        blocking.put("sleep", () -> Thread.sleep(600_000));
        blocking.put("join", () -> Thread.currentThread().join());
        blocking.put("wait", () -> {
            Object monitor = new Object();
            synchronized (monitor) {
                while (true) {
                    monitor.wait();
                }
            }
        });
        blocking.put("condition", () -> {
            ReentrantLock lock = new ReentrantLock();
            lock.lock();
            while (true) {
                lock.newCondition().await();
            }
        });
        blocking.put("latch", () -> new CountDownLatch(1).await());
        blocking.put("acquire", () -> new Semaphore(0).acquire());
        blocking.put("take", () -> new ArrayBlockingQueue<>(1).take());
        blocking.put("future get", () -> new FutureTask<>(() -> 1).get());
        blocking.put("completable get", () -> new CompletableFuture<>().get());

        Map<String, Body> all = new LinkedHashMap<>(blocking);
        all.put("free lock", () -> new ReentrantLock().lock());
        all.put("free lockInterruptibly", () -> new ReentrantLock().lockInterruptibly());
        all.put("free tryLock", () -> new ReentrantLock().tryLock());
        all.put("free timed tryLock", () -> new ReentrantLock().tryLock(1, SECONDS));
        all.put("open latch", () -> new CountDownLatch(0).await());
        all.put("free permit", () -> new Semaphore(1).acquire());
        all.put("put with room", () -> new ArrayBlockingQueue<>(1).put(1));
        all.put("offer", () -> new ArrayBlockingQueue<>(1).offer(1));
        all.put("completed get", () -> CompletableFuture.completedFuture(1).get());
        all.put("join of a new thread", () -> new Thread().join());

        for (var call : all.entrySet()) {
            Thread.currentThread().interrupt();
            outcomes.put("interrupted before " + call.getKey(), withFlag(call.getValue()));
        }
        for (var call : blocking.entrySet()) {
            Thread thread = stuckIn(() -> outcomes.put("interrupted in " + call.getKey(), withFlag(call.getValue())));
            thread.interrupt();
            thread.join();
        }
    }

    private static String withFlag(Body call) {
        return ending(call) + ", flag " + Thread.interrupted();
    }

    private void collections() {
        BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
        gives("poll when empty", queue::poll);
        gives("offer null", () -> queue.offer(null));
        gives("add", () -> queue.add(1));
        gives("add when full", () -> queue.add(2));
        gives("offer when full", () -> queue.offer(2));
        gives("capacity without a limit", () -> new LinkedBlockingQueue<>().remainingCapacity());
        ConcurrentHashMap<String, Integer> map = new ConcurrentHashMap<>();
        gives("put null", () -> map.put("a", null));
        gives("putIfAbsent when absent", () -> map.putIfAbsent("a", 1));
        gives("putIfAbsent when present", () -> map.putIfAbsent("a", 2));
        gives("merge", () -> map.merge("a", 5, Integer::sum));
        gives("replace another value", () -> map.replace("a", 1, 9));
        gives("compute null", () -> map.compute("a", (key, old) -> null) + " " + map.containsKey("a"));
        gives("recursive update", () -> map.computeIfAbsent("b", key -> map.computeIfAbsent("b", again -> 1)));
    }

    private void executors() throws Exception {
        does("maximum below core", () -> new ThreadPoolExecutor(2, 1, 0, SECONDS, new SynchronousQueue<>()));
        ExecutorService pool = Executors.newFixedThreadPool(1);
        gives("get of a task that threw", () -> pool.submit(() -> {
            throw new IllegalStateException();
        }).get());
        ThreadLocal<String> user = new ThreadLocal<>();
        user.set("caller");
        gives("ThreadLocal of the submitter", () -> pool.submit(user::get).get());
        pool.submit(() -> user.set("earlier task")).get();
        gives("ThreadLocal of an earlier task", () -> pool.submit(user::get).get());

        Future<String> cancelled = sleepingTask(pool);
        gives("get times out", () -> cancelled.get(1, MILLISECONDS));
        gives("done after a time-out", cancelled::isDone);
        gives("cancel while running", () -> cancelled.cancel(true));
        gives("cancel again", () -> cancelled.cancel(true));
        gives("get after cancel", cancelled::get);

        gives("invokeAll times out", () -> {
            List<Callable<String>> tasks = List.of(() -> ending(() -> Thread.sleep(600_000)), () -> "queued");
            return pool.invokeAll(tasks, 1, MILLISECONDS).get(0).get();
        });

        Future<String> running = sleepingTask(pool);
        Future<String> queued = pool.submit(() -> "queued");
        pool.shutdown();
        gives("submit after shutdown", () -> pool.submit(() -> 1));
        gives("awaitTermination while busy", () -> pool.awaitTermination(1, MILLISECONDS));
        gives("tasks from shutdownNow", () -> pool.shutdownNow().size());
        gives("get after shutdownNow", running::get);
        gives("awaitTermination after shutdownNow", () -> pool.awaitTermination(1, MINUTES));
        gives("done though never started", queued::isDone);
    }

    private static Future<String> sleepingTask(ExecutorService pool) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Future<String> future = pool.submit(() -> {
            started.countDown();
            Thread.sleep(600_000);
            return "slept";
        });
        started.await();
        return future;
    }
}
