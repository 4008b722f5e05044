package beanlings.threads;

import java.util.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Races two threads over many fresh objects, and counts the outcomes. An outcome is "r1,r2". */
final class Litmus {
    private static final int BATCH = 4096;
    private static final int BATCHES = 1000;
    /** On a busy machine the threads seldom get a core each, and the batches take long. */
    private static final long MOST_NANOS_EACH = 5_000_000_000L;

    abstract static class Race {
        int r1;
        int r2;

        abstract void one();

        abstract void two();
    }

    static final class StoreBuffering extends Race {
        // #region store-buffering
        int x, y;

        void one() { x = 1; r1 = y; }
        void two() { y = 1; r2 = x; }
        // #endregion
    }

    static final class StoreBufferingVolatile extends Race {
        volatile int x, y;

        void one() { x = 1; r1 = y; }
        void two() { y = 1; r2 = x; }
    }

    static final class MessagePassing extends Race {
        int price, ready;

        void one() { price = 5; ready = 1; }
        void two() { r1 = ready; r2 = price; }
    }

    static final class MessagePassingVolatile extends Race {
        // #region message-passing
        int price;
        volatile int ready;

        void one() { price = 5; ready = 1; }
        void two() { r1 = ready; r2 = price; }
        // #endregion
    }

    static final class TwoReads extends Race {
        int x;

        void one() { x = 1; }
        void two() { r1 = x; r2 = x; }
    }

    static final class Increments extends Race {
        volatile int x;

        void one() { r1 = x; x = r1 + 1; }
        void two() { r2 = x; x = r2 + 1; }
    }

    static final class SameMonitor extends Race {
        int x, y;

        synchronized void one() { x = 1; r1 = y; }
        synchronized void two() { y = 1; r2 = x; }
    }

    static final class Box {
        int price = 5;
    }

    static final class Publication extends Race {
        Box box;

        void one() { box = new Box(); }

        void two() {
            Box seen = box;
            r1 = seen == null ? 0 : 1;
            r2 = seen == null ? 0 : seen.price;
        }
    }

    static final class PublicationVolatile extends Race {
        volatile Box box;

        void one() { box = new Box(); }

        void two() {
            Box seen = box;
            r1 = seen == null ? 0 : 1;
            r2 = seen == null ? 0 : seen.price;
        }
    }

    static Map<String, Map<String, Long>> all() throws InterruptedException {
        List<Supplier<Race>> kinds = List.of(StoreBuffering::new, StoreBufferingVolatile::new, MessagePassing::new,
                MessagePassingVolatile::new, TwoReads::new, Increments::new, SameMonitor::new,
                Publication::new, PublicationVolatile::new);
        Map<String, Map<String, Long>> counts = new LinkedHashMap<>();
        for (Supplier<Race> kind : kinds) {
            counts.put(kind.get().getClass().getSimpleName(), count(kind));
        }
        return counts;
    }

    private static Map<String, Long> count(Supplier<Race> kind) throws InterruptedException {
        long[][] seen = new long[6][6];
        long start = System.nanoTime();
        for (int batch = 0; batch < BATCHES && System.nanoTime() - start < MOST_NANOS_EACH; batch++) {
            Race[] races = new Race[BATCH];
            Arrays.setAll(races, index -> kind.get());
            AtomicInteger arrived = new AtomicInteger();
            Thread other = new Thread(() -> {
                meet(arrived);
                for (Race race : races) {
                    race.two();
                }
            });
            other.start();
            meet(arrived);
            for (Race race : races) {
                race.one();
            }
            other.join();
            for (Race race : races) {
                seen[race.r1][race.r2]++;
            }
        }
        Map<String, Long> counts = new TreeMap<>();
        for (int r1 = 0; r1 < seen.length; r1++) {
            for (int r2 = 0; r2 < seen.length; r2++) {
                if (seen[r1][r2] > 0) {
                    counts.put(r1 + "," + r2, seen[r1][r2]);
                }
            }
        }
        return counts;
    }

    /** Spins, so that both threads are on a core when they set off. */
    private static void meet(AtomicInteger arrived) {
        arrived.incrementAndGet();
        while (arrived.get() < 2) {
            Thread.onSpinWait();
        }
    }
}
