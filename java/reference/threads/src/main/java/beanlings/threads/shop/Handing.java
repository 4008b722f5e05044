package beanlings.threads.shop;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;
import java.util.function.Consumer;

/** The Java that the lessons and debriefs on waiting for other threads show. */
final class Handing {
    static final class Door {
        private boolean open;

        // #region door
        synchronized void pass() throws InterruptedException {
            while (!open) wait();
        }

        synchronized void open() {
            open = true;
            notifyAll();
        }
        // #endregion
    }

    static final class Shelf {
        private final Deque<String> parcels = new ArrayDeque<>();
        private int capacity;

        // #region shelf
        synchronized void put(String parcel) throws InterruptedException {
            while (parcels.size() == capacity) wait();
            parcels.addLast(parcel);
            notifyAll();
        }

        synchronized String take() throws InterruptedException {
            while (parcels.isEmpty()) wait();
            notifyAll();
            return parcels.removeFirst();
        }
        // #endregion
    }

    static final class Gate {
        private boolean open;

        // #region condition
        private final Lock lock = new ReentrantLock();
        private final Condition opened = lock.newCondition();

        void pass() throws InterruptedException {
            lock.lock();
            try {
                while (!open) opened.await();
            } finally {
                lock.unlock();
            }
        }
        // #endregion
    }

    static final class BackOrders {
        private final Lock lock = new ReentrantLock();
        private final Condition delivered = lock.newCondition();
        private int units;

        // #region back-orders
        void reserve(int count) throws InterruptedException {
            lock.lock();
            try {
                while (units < count) delivered.await();
                units -= count;
            } finally {
                lock.unlock();
            }
        }

        void deliver(int count) {
            lock.lock();
            try {
                units += count;
                delivered.signalAll();
            } finally {
                lock.unlock();
            }
        }
        // #endregion
    }

    static final class Pipeline {
        private static final int END = -1;

        // #region pipeline
        private final BlockingQueue<Integer> belt =
            new ArrayBlockingQueue<>(2);

        void pick(List<Integer> orders) throws InterruptedException {
            for (int order : orders) belt.put(order);
            belt.put(END);
        }

        void pack(Consumer<Integer> packer) throws InterruptedException {
            for (int next = belt.take(); next != END; next = belt.take()) {
                packer.accept(next);
            }
        }
        // #endregion
    }

    static void limited(Semaphore permits, Runnable call) throws InterruptedException {
        // #region permits
        permits.acquire();
        try {
            call.run();
        } finally {
            permits.release();
        }
        // #endregion
    }

    static void load(String product, Consumer<String> supplier, Semaphore permits, CountDownLatch pending)
            throws InterruptedException {
        // #region warm-up
        try {
            permits.acquire();
            try {
                supplier.accept(product);
            } finally {
                permits.release();
            }
        } finally {
            pending.countDown();
        }
        // #endregion
    }
}
