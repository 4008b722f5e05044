package beanlings.threads;

import static beanlings.threads.Waiting.stuckIn;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.ReentrantLock;

/** What getState says of a thread in each situation. */
final class States {
    static Map<String, Thread.State> all() throws Exception {
        Map<String, Thread.State> states = new LinkedHashMap<>();
        Thread unstarted = new Thread(() -> { });
        states.put("constructed", unstarted.getState());
        unstarted.run();
        states.put("afterRun", unstarted.getState());
        states.put("askingItself", Thread.currentThread().getState());
        Thread sleeper = stuckIn(() -> Thread.sleep(600_000));
        states.put("inSleep", sleeper.getState());
        states.put("inJoin", stuckIn(sleeper::join).getState());
        states.put("inTimedJoin", stuckIn(() -> sleeper.join(600_000)).getState());
        unstarted.start();
        unstarted.join();
        states.put("afterJoin", unstarted.getState());

        Object monitor = new Object();
        Thread waiter = stuckIn(() -> {
            synchronized (monitor) {
                monitor.wait();
            }
        });
        states.put("inWait", waiter.getState());
        synchronized (monitor) {
            states.put("atMonitor", stuckIn(() -> {
                synchronized (monitor) {
                    monitor.hashCode();
                }
            }).getState());
            monitor.notify();
            states.put("notified", waiter.getState());
        }

        ReentrantLock lock = new ReentrantLock();
        lock.lock();
        states.put("atLock", stuckIn(lock::lock).getState());
        states.put("atTimedLock", stuckIn(() -> lock.tryLock(10, TimeUnit.MINUTES)).getState());
        states.put("inTake", stuckIn(new ArrayBlockingQueue<>(1)::take).getState());
        return states;
    }
}
