import { recording } from "beanlings/check";
import {
  ArrayBlockingQueue,
  AtomicInteger,
  CompletableFuture,
  ConcurrentHashMap,
  CountDownLatch,
  type ExecutorService,
  Executors,
  type Future,
  FutureTask,
  IllegalStateException,
  LinkedBlockingQueue,
  notify,
  notifyAll,
  ReentrantLock,
  Semaphore,
  SynchronousQueue,
  synchronized,
  Thread,
  ThreadLocal,
  ThreadPoolExecutor,
  TimeUnit,
  wait,
} from "beanlings/concurrent";
import { expect, test } from "vitest";
import { outcome, plainRun } from "./plain-run.ts";
import { stuckIn } from "./scenarios.ts";

type Body = () => unknown;

const { MILLISECONDS, SECONDS, MINUTES } = TimeUnit;
const NULL = null as never;
const outcomes: Record<string, string> = {};

async function gives(name: string, scenario: Body): Promise<void> {
  outcomes[name] = await outcome(scenario);
}

function ending(scenario: Body): Promise<string> {
  return outcome(async () => {
    await scenario();
    return "returns";
  });
}

async function does(name: string, scenario: Body): Promise<void> {
  outcomes[name] = await ending(scenario);
}

async function misuse(): Promise<void> {
  await does("wait without the monitor", () => wait({}));
  await does("notify without the monitor", () => notify({}));
  await does("notifyAll without the monitor", () => notifyAll({}));
  await does("unlock without the lock", () => new ReentrantLock().unlock());
  await does("await without the lock", () => new ReentrantLock().newCondition().await());
  await does("signal without the lock", () => new ReentrantLock().newCondition().signal());
  await does("negative sleep", () => Thread.sleep(-1));
  await does("negative latch", () => new CountDownLatch(-1));
  await does("join before start", () => new Thread().join());
  await does("start twice", async () => {
    const thread = new Thread();
    await thread.start();
    await thread.start();
  });
  await gives("lock twice, unlock once", async () => {
    const lock = new ReentrantLock();
    await lock.lock();
    await lock.lock();
    await lock.unlock();
    return lock.getHoldCount();
  });
  await gives("release without acquire", async () => {
    const permits = new Semaphore(1);
    await permits.release();
    return permits.availablePermits();
  });
  await gives("int overflow", () => new AtomicInteger(2 ** 31 - 1).incrementAndGet());
  await gives("latch times out", () => new CountDownLatch(1).await(1, MILLISECONDS));
}

const BLOCKING: Record<string, Body> = {
  sleep: () => Thread.sleep(600_000),
  join: () => Thread.currentThread().join(),
  wait: (monitor = {}) => synchronized(monitor, () => wait(monitor)),
  condition: async () => {
    const lock = new ReentrantLock();
    await lock.lock();
    await lock.newCondition().await();
  },
  latch: () => new CountDownLatch(1).await(),
  acquire: () => new Semaphore(0).acquire(),
  take: () => new ArrayBlockingQueue(1).take(),
  "future get": () => new FutureTask(() => 1).get(),
  "completable get": () => new CompletableFuture().get(),
};

const NOT_BLOCKING: Record<string, Body> = {
  "free lock": () => new ReentrantLock().lock(),
  "free lockInterruptibly": () => new ReentrantLock().lockInterruptibly(),
  "free tryLock": () => new ReentrantLock().tryLock(),
  "free timed tryLock": () => new ReentrantLock().tryLock(1, SECONDS),
  "open latch": () => new CountDownLatch(0).await(),
  "free permit": () => new Semaphore(1).acquire(),
  "put with room": () => new ArrayBlockingQueue(1).put(1),
  offer: () => new ArrayBlockingQueue(1).offer(1),
  "completed get": () => CompletableFuture.completedFuture(1).get(),
  "join of a new thread": () => new Thread().join(),
};

async function interruption(): Promise<void> {
  const withFlag = async (call: Body) => `${await ending(call)}, flag ${await Thread.interrupted()}`;
  for (const [name, call] of Object.entries({ ...BLOCKING, ...NOT_BLOCKING })) {
    await Thread.currentThread().interrupt();
    await gives(`interrupted before ${name}`, () => withFlag(call));
  }
  for (const [name, call] of Object.entries(BLOCKING)) {
    const thread = await stuckIn(() => gives(`interrupted in ${name}`, () => withFlag(call)));
    await thread.interrupt();
    await thread.join();
  }
}

async function collections(): Promise<void> {
  const queue = new ArrayBlockingQueue<number>(1);
  await gives("poll when empty", () => queue.poll());
  await gives("offer null", () => queue.offer(NULL));
  await gives("add", () => queue.add(1));
  await gives("add when full", () => queue.add(2));
  await gives("offer when full", () => queue.offer(2));
  await gives("capacity without a limit", () => new LinkedBlockingQueue().remainingCapacity());
  const map = new ConcurrentHashMap<string, number>();
  await gives("put null", () => map.put("a", NULL));
  await gives("putIfAbsent when absent", () => map.putIfAbsent("a", 1));
  await gives("putIfAbsent when present", () => map.putIfAbsent("a", 2));
  await gives("merge", () => map.merge("a", 5, (old, value) => old + value));
  await gives("replace another value", () => map.replace("a", 1, 9));
  await gives("compute null", async () => `${await map.compute("a", () => null)} ${await map.containsKey("a")}`);
  await gives("recursive update", () => map.computeIfAbsent("b", () => map.computeIfAbsent("b", () => 1)));
}

async function sleepingTask(pool: ExecutorService): Promise<Future<void>> {
  const future = await pool.submit(() => Thread.sleep(600_000));
  await Thread.sleep(1);
  return future;
}

async function executors(): Promise<void> {
  await does("maximum below core", () => new ThreadPoolExecutor(2, 1, 0, SECONDS, new SynchronousQueue()));
  const pool = Executors.newFixedThreadPool(1);
  const onPool = async (task: Body) => (await pool.submit(task)).get();
  await gives("get of a task that threw", () => onPool(() => Promise.reject(new IllegalStateException())));
  const user = new ThreadLocal<string>();
  user.set("caller");
  await gives("ThreadLocal of the submitter", () => onPool(() => user.get()));
  await onPool(() => user.set("earlier task"));
  await gives("ThreadLocal of an earlier task", () => onPool(() => user.get()));

  const cancelled = await sleepingTask(pool);
  await gives("get times out", () => cancelled.get(1, MILLISECONDS));
  await gives("done after a time-out", () => cancelled.isDone());
  await gives("cancel while running", () => cancelled.cancel(true));
  await gives("cancel again", () => cancelled.cancel(true));
  await gives("get after cancel", () => cancelled.get());

  await gives("invokeAll times out", async () => {
    const tasks = [() => ending(() => Thread.sleep(600_000)), () => "queued"];
    return (await pool.invokeAll(tasks, 1, MILLISECONDS))[0]?.get();
  });

  const running = await sleepingTask(pool);
  const queued = await pool.submit(() => "queued");
  await pool.shutdown();
  await gives("submit after shutdown", () => pool.submit(() => 1));
  await gives("awaitTermination while busy", () => pool.awaitTermination(1, MILLISECONDS));
  await gives("tasks from shutdownNow", async () => (await pool.shutdownNow()).length);
  await gives("get after shutdownNow", () => running.get());
  await gives("awaitTermination after shutdownNow", () => pool.awaitTermination(1, MINUTES));
  await gives("done though never started", () => queued.isDone());
}

test("misuse, interruption, queues, maps and futures end as they do in Java", async () => {
  for (const group of [misuse, interruption, collections, executors]) await plainRun(group);
  expect(outcomes).toEqual(recording("threads/rules"));
});

test("a thread is in the state that Java reports", async () => {
  const states: Record<string, string> = {};
  const note = async (name: string, thread: Thread) => Object.assign(states, { [name]: await thread.getState() });
  await plainRun(async () => {
    const unstarted = new Thread(() => {});
    await note("constructed", unstarted);
    await unstarted.run();
    await note("afterRun", unstarted);
    await note("askingItself", Thread.currentThread());
    const sleeper = await stuckIn(() => Thread.sleep(600_000));
    await note("inSleep", sleeper);
    await note("inJoin", await stuckIn(() => sleeper.join()));
    await note("inTimedJoin", await stuckIn(() => sleeper.join(600_000)));
    await unstarted.start();
    await unstarted.join();
    await note("afterJoin", unstarted);

    const monitor = {};
    const waiter = await stuckIn(() => synchronized(monitor, () => wait(monitor)));
    await note("inWait", waiter);
    await synchronized(monitor, async () => {
      await note("atMonitor", await stuckIn(() => synchronized(monitor, () => {})));
      await notify(monitor);
      await note("notified", waiter);
    });

    const lock = new ReentrantLock();
    await lock.lock();
    await note("atLock", await stuckIn(() => lock.lock()));
    await note("atTimedLock", await stuckIn(() => lock.tryLock(10, MINUTES)));
    await note("inTake", await stuckIn(() => new ArrayBlockingQueue(1).take()));
  });
  expect(states).toEqual(recording("threads/states"));
});

test("what the lessons say of exceptions that nobody asks for, and of the default executor, is what Java did", () => {
  const printed = expect.stringContaining("IllegalStateException");
  expect(recording("threads/uncaught")).toEqual({ thread: printed, execute: printed, submit: "", runAsync: "" });
  expect(recording("threads/default-executor")).toEqual({
    1: "10 threads for 10 tasks",
    2: "10 threads for 10 tasks",
    3: "the common pool, of 2",
    8: "the common pool, of 7",
  });
});
