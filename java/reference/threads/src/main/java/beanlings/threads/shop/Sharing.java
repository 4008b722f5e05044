package beanlings.threads.shop;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** The Java that the lessons and debriefs on atomics, visibility and concurrent maps show. */
final class Sharing {
    // #region highest-bid
    static void bid(AtomicInteger highest, int offer) {
        while (true) {
            int seen = highest.get();
            if (offer <= seen) return;
            if (highest.compareAndSet(seen, offer)) return;
        }
    }
    // #endregion

    static final class Coupons {
        private final AtomicInteger left = new AtomicInteger();

        // #region coupons
        boolean claim(int count) {
            while (true) {
                int seen = left.get();
                if (seen < count) return false;
                if (left.compareAndSet(seen, seen - count)) return true;
            }
        }
        // #endregion
    }

    static final class Poller implements Runnable {
        private Runnable poll;

        // #region poller
        private volatile boolean stopped;

        public void run() {
            while (!stopped) poll.run();
        }

        void stop() {
            stopped = true;
        }
        // #endregion
    }

    static final class TaxTable {
        int rate = 20;
    }

    static final class Taxes {
        // #region double-checked
        private volatile TaxTable table;

        TaxTable get() {
            TaxTable seen = table;
            if (seen != null) return seen;
            synchronized (this) {
                if (table == null) table = new TaxTable();
                return table;
            }
        }
        // #endregion

        // #region holder
        private static class Holder {
            static final TaxTable TABLE = new TaxTable();
        }

        static TaxTable instance() {
            return Holder.TABLE;
        }
        // #endregion
    }

    static void register(ConcurrentHashMap<String, Long> owners, String name, long user) {
        // #region check-then-act
        // Two calls: two users can both be told that the name is free.
        if (!owners.containsKey(name)) owners.put(name, user);

        // One call: exactly one of them gets null back.
        boolean mine = owners.putIfAbsent(name, user) == null;
        // #endregion
    }

    record Cart(String user) {}

    static final class Sessions {
        private final ConcurrentHashMap<String, Cart> carts = new ConcurrentHashMap<>();
        private final ConcurrentHashMap<String, Integer> visits = new ConcurrentHashMap<>();
        private Function<String, Cart> load;

        // #region sessions
        Cart open(String user) {
            visits.merge(user, 1, Integer::sum);
            return carts.computeIfAbsent(user, load);
        }
        // #endregion
    }
}
