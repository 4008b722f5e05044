import { recording } from "beanlings/check";
import { together } from "beanlings/check/threads";
import { explore, field, type Lock, ReentrantReadWriteLock, Thread, TimeUnit } from "beanlings/concurrent";
import { expect, test } from "vitest";
import { Scenarios, stuckIn } from "./scenarios.ts";

const { MILLISECONDS, SECONDS, MINUTES } = TimeUnit;

async function counts(lock: ReentrantReadWriteLock): Promise<string> {
  const holds = [await lock.getReadLockCount(), lock.getReadHoldCount(), lock.getWriteHoldCount()];
  const writing = [await lock.isWriteLocked(), lock.isWriteLockedByCurrentThread()];
  return [...holds, ...writing, await lock.getQueueLength()].join(" ");
}

async function briefly(lock: Lock, taken: boolean): Promise<boolean> {
  if (taken) await lock.unlock();
  return taken;
}

async function holding(lock: Lock, body: () => unknown): Promise<void> {
  await lock.lock();
  await body();
  await lock.unlock();
}

async function alone({ gives, does, aside }: Scenarios): Promise<void> {
  const lock = new ReentrantReadWriteLock();
  const [read, write] = [lock.readLock(), lock.writeLock()];
  await does("read unlock without the lock", () => read.unlock());
  await does("write unlock without the lock", () => write.unlock());
  await does("condition of the read lock", () => read.newCondition());
  await write.lock();
  await write.lock();
  await gives("read while writing", () => read.tryLock());
  await gives("write again while both are held", () => write.tryLock());
  await gives("counts with both", () => counts(lock));
  await aside("read beside a writer", () => read.tryLock());
  await aside("write beside a writer", () => write.tryLock());
  for (let hold = 0; hold < 3; hold += 1) await write.unlock();
  await gives("counts after a downgrade", () => counts(lock));
  await gives("upgrade", () => write.tryLock());
  await gives("timed upgrade", () => write.tryLock(1, MILLISECONDS));
  await aside("read beside a reader", async () => briefly(read, await read.tryLock()));
  await aside("write beside a reader", () => write.tryLock());
  await aside("unlock of another's read lock", () => read.unlock());
  await read.unlock();
  for (const [kind, side] of Object.entries({ read, write })) {
    const name = `interrupted before ${kind}`;
    await Thread.currentThread().interrupt();
    await does(`${name} lockInterruptibly`, () => side.lockInterruptibly());
    await Thread.currentThread().interrupt();
    await gives(`${name} timed tryLock`, () => side.tryLock(1, SECONDS));
    await Thread.currentThread().interrupt();
    await holding(side, () => gives(`${name} lock, the flag`, () => Thread.interrupted()));
  }
}

async function conditions({ gives, does, aside }: Scenarios): Promise<void> {
  const lock = new ReentrantReadWriteLock();
  const changed = lock.writeLock().newCondition();
  await does("await without the write lock", () => changed.await());
  const waiter = await aside("counts after await", async () => {
    await lock.writeLock().lock();
    await lock.writeLock().lock();
    await changed.await();
    return counts(lock);
  });
  await gives("write during an await", () => lock.writeLock().tryLock());
  await changed.signal();
  await lock.readLock().lock();
  await lock.writeLock().unlock();
  await waiter.join(20);
  await gives("a signalled writer waits for a reader", () => waiter.isAlive());
  await lock.readLock().unlock();
  await waiter.join();
}

async function queueing({ gives, aside }: Scenarios, kind: string, lock: ReentrantReadWriteLock): Promise<void> {
  const read = lock.readLock();
  const order: string[] = [];
  const threads: Thread[] = [];
  await read.lock();
  for (const name of ["writer 1", "reader 2", "writer 3", "reader 4"]) {
    const side = name.startsWith("writer") ? lock.writeLock() : read;
    threads.push(await stuckIn(() => holding(side, () => order.push(name))));
  }
  await gives(`${kind}: counts with a queue`, () => counts(lock));
  await gives(`${kind}: a reader behind a waiting writer`, () => threads[1]?.getState());
  await gives(`${kind}: a reader enters again`, async () => briefly(read, await read.tryLock(0, SECONDS)));
  await aside(`${kind}: tryLock past a waiting writer`, async () => briefly(read, await read.tryLock()));
  await aside(`${kind}: timed tryLock past a waiting writer`, () => read.tryLock(0, SECONDS));
  await read.unlock();
  for (const thread of threads) await thread.join();
  await gives(`${kind}: order`, () => order.join(", "));
}

async function givingUp({ gives, aside }: Scenarios, kind: string, lock: ReentrantReadWriteLock): Promise<void> {
  await lock.readLock().lock();
  const writer = await aside(`${kind}: interrupted in the queue`, () => lock.writeLock().lockInterruptibly());
  const reader = await aside(`${kind}: the reader behind it`, () => lock.readLock().tryLock(10, MINUTES));
  await writer.interrupt();
  await writer.join();
  await reader.join();
  await gives(`${kind}: counts after giving up`, () => counts(lock));
}

test("lets in whom Java's does, in the same order", async () => {
  const inBothKinds = async (scenarios: Scenarios): Promise<void> => {
    for (const kind of ["unfair", "fair"]) {
      await queueing(scenarios, kind, new ReentrantReadWriteLock(kind === "fair"));
      await givingUp(scenarios, kind, new ReentrantReadWriteLock(kind === "fair"));
    }
  };
  expect(await Scenarios.play(alone, conditions, inBothKinds)).toEqual(recording("threads/read-write-locks"));
});

test.each([
  ["writeLock", "writeLock", false],
  ["writeLock", "readLock", false],
  ["readLock", "writeLock", false],
  ["readLock", "readLock", true],
] as const)("a write under the %s and a read under the %s race: %s", async (writing, reading, racy) => {
  const { races, exhaustive } = await explore(async () => {
    const lock = new ReentrantReadWriteLock();
    const price = field(0);
    await together({
      writer: () => holding(lock[writing](), () => price.set(5)),
      reader: () => holding(lock[reading](), () => price.get()),
    });
  });
  expect([races.length > 0, exhaustive]).toEqual([racy, true]);
});

test("an upgrade is a deadlock that names the read lock", async () => {
  const { failure } = await explore(async () => {
    const rates = new ReentrantReadWriteLock();
    await together({ ann: () => holding(rates.readLock(), () => rates.writeLock().lock()) });
  });
  expect(failure?.message).toContain('ann holds rates.readLock() and waits at "rates.writeLock().lock()", held by ann');
  expect(failure?.steps.at(-1)).toMatchObject({ note: "joins the queue", touched: { value: "read by ann" } });
});
