package beanlings.runner.instrument;

import beanlings.runner.Locations;
import beanlings.runner.Run;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.util.ConcurrentBag;
import com.zaxxer.hikari.util.ConcurrentBag.IConcurrentBagEntry;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.DirectFieldAccessor;

/** Lends a Hikari pool's connections. Time-outs and leaks are timed by the check's virtual clock. */
public final class Loans {
    private static final Map<Object, Loan> LATEST = Collections.synchronizedMap(new WeakHashMap<>());

    private Loans() {}

    /** Told apart by identity: a thread may borrow the same connection many times. */
    private static final class Loan {
        private final long borrower = Thread.currentThread().getId();
    }

    /** In place of the bag's own {@code borrow}. Null means that the time is up. */
    public static Object borrow(Object entries, long timeout, TimeUnit unit, Object pool) throws InterruptedException {
        @SuppressWarnings("unchecked")
        ConcurrentBag<IConcurrentBagEntry> bag = (ConcurrentBag<IConcurrentBagEntry>) entries;
        HikariConfig config = (HikariConfig) new DirectFieldAccessor(pool).getPropertyValue("config");
        IConcurrentBagEntry entry = bag.borrow(0, unit);
        while (entry == null && grow(bag, pool, config.getMaximumPoolSize())) {
            entry = bag.borrow(0, unit);
        }
        if (entry == null && bag.size() >= config.getMaximumPoolSize() && anotherThreadMayReturnOne(bag)) {
            entry = bag.borrow(timeout, unit);
        } else if (entry == null) {
            StandIns.sleep(unit, timeout);
        }
        if (entry != null) {
            lend(entry, config);
        }
        return entry;
    }

    private static boolean grow(ConcurrentBag<IConcurrentBagEntry> bag, Object pool, int maximum) {
        synchronized (bag) {
            Object entry = bag.size() < maximum ? Libraries.call(pool, "createPoolEntry") : null;
            if (entry != null) {
                bag.add((IConcurrentBagEntry) entry);
            }
            return entry != null;
        }
    }

    private static boolean anotherThreadMayReturnOne(ConcurrentBag<IConcurrentBagEntry> bag) {
        long self = Thread.currentThread().getId();
        return bag.values().stream().map(LATEST::get).anyMatch(loan -> loan == null || loan.borrower != self);
    }

    /** A connection that is still out when the check ends is reported, if it has been out for long enough. */
    private static void lend(IConcurrentBagEntry entry, HikariConfig config) {
        Loan loan = new Loan();
        LATEST.put(entry, loan);
        if (config.getLeakDetectionThreshold() == 0 || config.getJdbcUrl() == null) {
            return;
        }
        long due = StandIns.currentTimeMillis() + config.getLeakDetectionThreshold();
        Object[] report = {config.getJdbcUrl(), Thread.currentThread().getName(), Locations.ofCaller()};
        Run.current().closeAfterCheck(() -> {
            boolean isOut = LATEST.get(entry) == loan && entry.getState() == IConcurrentBagEntry.STATE_IN_USE;
            Run.ifCurrent(run -> {
                if (isOut && StandIns.currentTimeMillis() >= due) {
                    run.bridge().tell("leak", report);
                }
            });
        });
    }
}
