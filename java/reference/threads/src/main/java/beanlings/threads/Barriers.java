package beanlings.threads;

import static java.util.concurrent.TimeUnit.*;

import java.util.*;
import java.util.concurrent.*;

/** How a CyclicBarrier trips, and each way in which it breaks. */
final class Barriers extends Scenarios {
    static Map<String, String> all() throws Exception {
        Barriers barriers = new Barriers();
        barriers.tripping();
        barriers.breaking("time-out", new CyclicBarrier(3), barrier -> barrier.await(1, MILLISECONDS));
        barriers.breaking("no time at all", new CyclicBarrier(3), barrier -> barrier.await(0, MILLISECONDS));
        barriers.breaking("reset", new CyclicBarrier(3), CyclicBarrier::reset);
        barriers.breaking("the last is interrupted beforehand", new CyclicBarrier(2), barrier -> {
            Thread.currentThread().interrupt();
            barrier.await();
        });
        barriers.breaking("the action throws", new CyclicBarrier(2, () -> {
            throw new IllegalStateException();
        }), CyclicBarrier::await);
        barriers.interrupting();
        return barriers.outcomes;
    }

    private interface Blow {
        void strike(CyclicBarrier barrier) throws Exception;
    }

    private static String state(CyclicBarrier barrier) {
        return barrier.getNumberWaiting() + " of " + barrier.getParties() + ", broken " + barrier.isBroken();
    }

    private void tripping() throws Exception {
        does("no parties", () -> new CyclicBarrier(0));
        gives("one party, with no time", () -> new CyclicBarrier(1).await(0, SECONDS));
        Thread last = Thread.currentThread();
        List<Boolean> actions = new CopyOnWriteArrayList<>();
        CyclicBarrier barrier = new CyclicBarrier(3, () -> actions.add(Thread.currentThread() == last));
        for (String round : List.of("round 1: ", "round 2: ")) {
            Thread first = aside(round + "first", () -> barrier.await() + " after " + actions.size());
            Thread second = aside(round + "second", () -> barrier.await(10, MINUTES));
            gives(round + "waiting", () -> state(barrier) + ", " + first.getState() + " " + second.getState());
            gives(round + "last", barrier::await);
            first.join();
            second.join();
            gives(round + "afterwards", () -> state(barrier));
        }
        gives("the last to arrive runs the action", () -> !actions.contains(false));
    }

    private void breaking(String name, CyclicBarrier barrier, Blow blow) throws Exception {
        Thread waiter = aside(name + ": the waiter", barrier::await);
        does(name, () -> blow.strike(barrier));
        waiter.join();
        gives(name + ": afterwards", () -> state(barrier) + ", flag " + Thread.interrupted());
        gives(name + ": a latecomer", () -> barrier.await(1, MILLISECONDS));
        barrier.reset();
        gives(name + ": after reset", () -> state(barrier));
    }

    private void interrupting() throws Exception {
        CyclicBarrier barrier = new CyclicBarrier(3);
        Thread first = aside("interrupted while waiting", barrier::await);
        Thread second = aside("beside one that is interrupted", barrier::await);
        first.interrupt();
        first.join();
        second.join();
        Thread.currentThread().interrupt();
        gives("interrupted at a broken barrier", barrier::await);
        gives("interrupted at a broken barrier: the flag", Thread::interrupted);

        Thread[] waiter = new Thread[1];
        CyclicBarrier tripping = new CyclicBarrier(2, () -> waiter[0].interrupt());
        waiter[0] = aside("interrupted during the action", () -> tripping.await() + ", flag " + Thread.interrupted());
        tripping.await();
        waiter[0].join();
    }
}
