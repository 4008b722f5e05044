package beanlings.threads.shop;

import java.util.*;
import java.util.concurrent.locks.*;
import java.util.function.IntConsumer;

/** The Java that the lessons and debriefs on threads, monitors and locks show. */
final class Locking {
    static void oneThread(IntConsumer printer) throws InterruptedException {
        // #region one-thread
        Runnable task = () -> printer.accept(42);
        Thread thread = new Thread(task, "label-42");
        thread.start();
        // ... the caller goes on with other work ...
        thread.join();
        // #endregion
    }

    static void printAll(List<Integer> orders, IntConsumer printer) throws InterruptedException {
        // #region print-all
        List<Thread> threads = new ArrayList<>();
        for (int order : orders) {
            Thread thread = new Thread(() -> printer.accept(order));
            thread.start();
            threads.add(thread);
        }
        for (Thread thread : threads) {
            thread.join();
        }
        // #endregion
    }

    static void dump() {
        // #region dump
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            System.out.println(thread.getName() + " " + thread.getState());
        }
        // #endregion
    }

    static final class UnsafeStock {
        // #region unsafe-stock
        private int units;

        void sell() {
            if (units > 0) {  // a read
                units--;      // another read, then a write
            }
        }
        // #endregion
    }

    static final class Visits {
        private int count;

        // #region two-forms
        synchronized void add() {
            count++;
        }

        int read() {
            synchronized (this) {
                return count;
            }
        }
        // #endregion
    }

    static final class Stock {
        private int units;
        private Runnable mailReceipt;

        // #region stock
        synchronized void restock(int count) {
            units += count;
        }

        boolean sell() {
            synchronized (this) {
                if (units == 0) return false;
                units--;
            }
            mailReceipt.run();
            return true;
        }
        // #endregion
    }

    static final class Till {
        private int takings;
        private IntConsumer terminal;

        // #region till
        private final ReentrantLock lock = new ReentrantLock(true);

        void pay(int amount) {
            lock.lock();
            try {
                terminal.accept(amount);
                takings += amount;
            } finally {
                lock.unlock();
            }
        }
        // #endregion
    }

    static boolean ifFree(ReentrantLock lock, Runnable work) {
        // #region try-lock
        if (!lock.tryLock()) return false;
        try {
            work.run();
            return true;
        } finally {
            lock.unlock();
        }
        // #endregion
    }

    static final class Account {
        final ReentrantLock lock = new ReentrantLock();
        long id;
        int balance;
    }

    static void transfer(Account from, Account to, int amount) {
        // #region transfer
        Account first = from.id < to.id ? from : to;
        Account second = first == from ? to : from;
        first.lock.lock();
        try {
            second.lock.lock();
            try {
                from.balance -= amount;
                to.balance += amount;
            } finally {
                second.lock.unlock();
            }
        } finally {
            first.lock.unlock();
        }
        // #endregion
    }
}
