package beanlings.threads;

import static beanlings.threads.Waiting.stuckIn;
import static java.util.concurrent.TimeUnit.*;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Who may enter a ReentrantReadWriteLock, and in which order. */
final class ReadWriteLocks extends Scenarios {
    static Map<String, String> all() throws Exception {
        ReadWriteLocks locks = new ReadWriteLocks();
        locks.alone();
        locks.conditions();
        for (boolean fair : List.of(false, true)) {
            locks.queueing(fair ? "fair: " : "unfair: ", new ReentrantReadWriteLock(fair));
            locks.givingUp(fair ? "fair: " : "unfair: ", new ReentrantReadWriteLock(fair));
        }
        return locks.outcomes;
    }

    private static String counts(ReentrantReadWriteLock lock) {
        return lock.getReadLockCount() + " " + lock.getReadHoldCount() + " " + lock.getWriteHoldCount() + " "
                + lock.isWriteLocked() + " " + lock.isWriteLockedByCurrentThread() + " " + lock.getQueueLength();
    }

    private static boolean briefly(Lock lock, boolean taken) {
        if (taken) {
            lock.unlock();
        }
        return taken;
    }

    private void alone() throws Exception {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        Lock read = lock.readLock();
        Lock write = lock.writeLock();
        does("read unlock without the lock", read::unlock);
        does("write unlock without the lock", write::unlock);
        does("condition of the read lock", read::newCondition);
        write.lock();
        write.lock();
        gives("read while writing", read::tryLock);
        gives("write again while both are held", write::tryLock);
        gives("counts with both", () -> counts(lock));
        aside("read beside a writer", read::tryLock).join();
        aside("write beside a writer", write::tryLock).join();
        for (int hold = 0; hold < 3; hold++) {
            write.unlock();
        }
        gives("counts after a downgrade", () -> counts(lock));
        gives("upgrade", write::tryLock);
        gives("timed upgrade", () -> write.tryLock(1, MILLISECONDS));
        aside("read beside a reader", () -> briefly(read, read.tryLock())).join();
        aside("write beside a reader", write::tryLock).join();
        stuckIn(() -> does("unlock of another's read lock", read::unlock)).join();
        read.unlock();
        for (Lock side : List.of(read, write)) {
            String name = "interrupted before " + (side == read ? "read " : "write ");
            Thread.currentThread().interrupt();
            does(name + "lockInterruptibly", side::lockInterruptibly);
            Thread.currentThread().interrupt();
            gives(name + "timed tryLock", () -> side.tryLock(1, SECONDS));
            Thread.currentThread().interrupt();
            side.lock();
            gives(name + "lock, the flag", () -> briefly(side, Thread.interrupted()));
        }
    }

    private void conditions() throws Exception {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        Condition changed = lock.writeLock().newCondition();
        does("await without the write lock", changed::await);
        Thread waiter = aside("counts after await", () -> {
            lock.writeLock().lock();
            lock.writeLock().lock();
            changed.await();
            return counts(lock);
        });
        gives("write during an await", lock.writeLock()::tryLock);
        changed.signal();
        lock.readLock().lock();
        lock.writeLock().unlock();
        waiter.join(20);
        gives("a signalled writer waits for a reader", waiter::isAlive);
        lock.readLock().unlock();
        waiter.join();
    }

    private void queueing(String kind, ReentrantReadWriteLock lock) throws Exception {
        Lock read = lock.readLock();
        List<String> order = new CopyOnWriteArrayList<>();
        List<Thread> threads = new ArrayList<>();
        read.lock();
        for (String name : List.of("writer 1", "reader 2", "writer 3", "reader 4")) {
            Lock side = name.startsWith("writer") ? lock.writeLock() : read;
            threads.add(stuckIn(() -> {
                side.lock();
                order.add(name);
                side.unlock();
            }));
        }
        gives(kind + "counts with a queue", () -> counts(lock));
        gives(kind + "a reader behind a waiting writer", threads.get(1)::getState);
        gives(kind + "a reader enters again", () -> briefly(read, read.tryLock(0, SECONDS)));
        aside(kind + "tryLock past a waiting writer", () -> briefly(read, read.tryLock())).join();
        aside(kind + "timed tryLock past a waiting writer", () -> read.tryLock(0, SECONDS)).join();
        read.unlock();
        for (Thread thread : threads) {
            thread.join();
        }
        gives(kind + "order", () -> String.join(", ", order));
    }

    private void givingUp(String kind, ReentrantReadWriteLock lock) throws Exception {
        lock.readLock().lock();
        Thread writer = stuckIn(() -> does(kind + "interrupted in the queue", lock.writeLock()::lockInterruptibly));
        Thread reader = aside(kind + "the reader behind it", () -> lock.readLock().tryLock(10, MINUTES));
        writer.interrupt();
        writer.join();
        reader.join();
        gives(kind + "counts after giving up", () -> counts(lock));
    }
}
