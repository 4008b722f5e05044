import {
  ArrayBlockingQueue,
  AtomicInteger,
  CompletableFuture,
  ConcurrentHashMap,
  CopyOnWriteArrayList,
  CountDownLatch,
  CyclicBarrier,
  field,
  type Lock,
  LongAdder,
  notify,
  notifyAll,
  ReentrantLock,
  ReentrantReadWriteLock,
  Semaphore,
  synchronized,
  Thread,
  ThreadPoolExecutor,
  TimeUnit,
  volatile,
  wait,
} from "beanlings/concurrent";
import fc from "fast-check";

const { MILLISECONDS } = TimeUnit;

function newWorld() {
  const atomic = new AtomicInteger();
  const readWrite = new ReentrantReadWriteLock();
  const sources = [new CompletableFuture<number>(), new CompletableFuture<number>()] as const;
  return {
    plain: [field(0), field(0)] as const,
    volatile: [volatile(0), volatile(0)] as const,
    atomic,
    locks: [new ReentrantLock(), new ReentrantLock(true)] as const,
    monitor: {},
    latch: new CountDownLatch(1),
    semaphore: new Semaphore(1),
    queue: new ArrayBlockingQueue<number>(1),
    map: new ConcurrentHashMap<number, number>(),
    pool: new ThreadPoolExecutor(1, 2, 5, MILLISECONDS, new ArrayBlockingQueue(1)),
    readWrite: [readWrite.readLock(), readWrite.writeLock()] as const,
    changed: readWrite.writeLock().newCondition(),
    fairReadWrite: new ReentrantReadWriteLock(true),
    barriers: [new CyclicBarrier(2), new CyclicBarrier(2, () => atomic.incrementAndGet())] as const,
    adder: new LongAdder(),
    list: new CopyOnWriteArrayList<number>(),
    sources,
    either: sources[0].applyToEither(sources[1], (value) => atomic.addAndGet(value)),
    threads: [] as Thread[],
  };
}

type Action = (world: ReturnType<typeof newWorld>, which: 0 | 1, unique: number) => Promise<unknown>;

const interrupt: Action = async (world, which) => world.threads[which]?.interrupt();

const MEMORY: Record<string, Action> = {
  readPlain: (world, which) => world.plain[which].get(),
  writePlain: (world, which, unique) => world.plain[which].set(unique),
  readVolatile: (world, which) => world.volatile[which].get(),
  writeVolatile: (world, which, unique) => world.volatile[which].set(unique),
  compareAndSet: (world, _, unique) => world.atomic.compareAndSet(0, unique),
};

const LOCKS: Record<string, Action> = {
  lock: (world, which) => world.locks[which].lock(),
  tryLock: (world, which) => world.locks[which].tryLock(),
  timedLock: (world, which) => world.locks[which].tryLock(5, MILLISECONDS),
  unlock: (world, which) => world.locks[which].unlock(),
  count: (world) => world.atomic.incrementAndGet(),
};

const MONITORS: Record<string, Action> = {
  wait: ({ monitor }, which) => synchronized(monitor, () => wait(monitor, which * 5)),
  notify: ({ monitor }, which) => synchronized(monitor, () => (which ? notify(monitor) : notifyAll(monitor))),
  interrupt,
};

const HAND_OFFS: Record<string, Action> = {
  countDown: (world) => world.latch.countDown(),
  await: (world, which) => (which ? world.latch.await() : world.latch.await(5, MILLISECONDS)),
  acquire: (world, which) => (which ? world.semaphore.acquire() : world.semaphore.tryAcquire()),
  release: (world) => world.semaphore.release(),
  put: (world, which, unique) => (which ? world.queue.put(unique) : world.queue.offer(unique)),
  take: (world, which) => (which ? world.queue.take() : world.queue.poll()),
  sleep: () => Thread.sleep(5),
  interrupt,
  merge: (world, which, unique) => world.map.merge(which, unique, (old, value) => old * 100 + value),
  size: (world) => world.map.size(),
};

const POOLS: Record<string, Action> = {
  execute: (world) => world.pool.execute(() => undefined),
  shutdown: async (world, which) => (which ? world.pool.shutdown() : (await world.pool.shutdownNow()).length),
  poolSize: (world) => world.pool.getPoolSize(),
};

const READ_WRITE_LOCKS: Record<string, Action> = {
  enter: (world, which) => world.readWrite[which].lockInterruptibly(),
  tryEnter: (world, which) => world.readWrite[which].tryLock(),
  timedEnter: (world, which) => world.readWrite[which].tryLock(5, MILLISECONDS),
  leave: (world, which) => world.readWrite[which].unlock(),
  interrupt,
};

const GUARDED: Record<string, Action> = {
  readGuarded: (world, which) =>
    holding(which ? world.readWrite[0] : world.fairReadWrite.readLock(), () => world.plain[0].get()),
  writeGuarded: (world, which, unique) =>
    holding(which ? world.readWrite[1] : world.fairReadWrite.writeLock(), () => world.plain[0].set(unique)),
  awaitOrSignal: ({ readWrite, changed }, which) =>
    holding(readWrite[1], () => (which ? changed.await() : changed.signal())),
};

const BARRIERS: Record<string, Action> = {
  meet: (world, which) => world.barriers[which].await(),
  timedMeet: (world, which) => world.barriers[which].await(5, MILLISECONDS),
  reset: (world, which) => world.barriers[which].reset(),
  waiting: (world, which) => world.barriers[which].getNumberWaiting(),
  interrupt,
};

const ADDERS_AND_LISTS: Record<string, Action> = {
  add: (world, _, unique) => world.adder.add(unique),
  sum: (world, which) => (which ? world.adder.sum() : world.adder.sumThenReset()),
  append: (world, which, unique) => (which ? world.list.add(unique) : world.list.addIfAbsent(0)),
  inspect: (world, which) => (which ? world.list.toArray() : world.list.remove(0)),
};

const FUTURES: Record<string, Action> = {
  complete: (world, which, unique) => world.sources[which].complete(unique),
  cancel: (world, which) => (which ? world.either : world.sources[0]).cancel(true),
  result: (world, which) => (which ? world.either.getNow(-1) : world.atomic.get()),
};

async function holding(lock: Lock, body: () => Promise<unknown>): Promise<unknown> {
  await lock.lock();
  const result = await body();
  await lock.unlock();
  return result;
}

const ACTIONS = {
  ...MEMORY,
  ...LOCKS,
  ...MONITORS,
  ...HAND_OFFS,
  ...POOLS,
  ...READ_WRITE_LOCKS,
  ...GUARDED,
  ...BARRIERS,
  ...ADDERS_AND_LISTS,
  ...FUTURES,
};

/** For each thread, its actions by name, each with a choice between two objects or two forms. */
export type Script = [name: string, which: 0 | 1][][];

function scripts(actions: Record<string, Action>, lengths: readonly number[]): fc.Arbitrary<Script> {
  const action = fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.constantFrom<0 | 1>(0, 1));
  return fc.tuple(...lengths.map((length) => fc.array(action, { minLength: length, maxLength: length })));
}

export const FAMILIES: Record<string, fc.Arbitrary<Script>> = {
  fields: scripts(MEMORY, [3, 2, 2]),
  locks: scripts(LOCKS, [2, 2, 2]),
  monitors: fc.oneof(scripts(MONITORS, [1, 1, 1]), scripts(MONITORS, [2, 2])),
  "queues, latches and maps": scripts(HAND_OFFS, [2, 2, 2]),
  pools: scripts(POOLS, [2, 1, 1]),
  "fields among locks": scripts({ ...MEMORY, ...LOCKS }, [5, 4]),
  "read-write locks": scripts(READ_WRITE_LOCKS, [2, 2, 1]),
  "fields under read-write locks": fc.oneof(scripts(GUARDED, [1, 1, 1]), scripts(GUARDED, [2, 1])),
  barriers: fc.oneof(scripts(BARRIERS, [2, 1, 1]), scripts(BARRIERS, [2, 2])),
  "adders and lists": scripts(ADDERS_AND_LISTS, [2, 2, 1]),
  futures: scripts(FUTURES, [2, 1, 1]),
};

/** Starts a thread for each list of actions. What each action gave, or threw, goes into `seen`. */
export async function runScript(script: Script, seen: unknown[][]): Promise<void> {
  const world = newWorld();
  world.threads = script.map((actions, id) => {
    const results: unknown[] = [];
    seen[id] = results;
    return new Thread(async () => {
      for (const [position, [name, which]] of actions.entries()) {
        try {
          results.push(await ACTIONS[name]?.(world, which, 10 * (id + 1) + position));
        } catch (thrown) {
          results.push((thrown as Error).name);
        }
      }
    });
  });
  for (const thread of world.threads) await thread.start();
}
