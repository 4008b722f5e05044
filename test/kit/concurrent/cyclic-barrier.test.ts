import { recording } from "beanlings/check";
import { together } from "beanlings/check/threads";
import { CyclicBarrier, explore, field, IllegalStateException, Thread, TimeUnit } from "beanlings/concurrent";
import { expect, test } from "vitest";
import { Scenarios } from "./scenarios.ts";

const { MILLISECONDS, SECONDS, MINUTES } = TimeUnit;

async function state(barrier: CyclicBarrier): Promise<string> {
  return `${await barrier.getNumberWaiting()} of ${barrier.getParties()}, broken ${await barrier.isBroken()}`;
}

async function tripping({ gives, does, aside }: Scenarios): Promise<void> {
  await does("no parties", () => new CyclicBarrier(0));
  await gives("one party, with no time", () => new CyclicBarrier(1).await(0, SECONDS));
  const last = Thread.currentThread();
  const actions: boolean[] = [];
  const barrier = new CyclicBarrier(3, () => actions.push(Thread.currentThread() === last));
  for (const round of ["round 1", "round 2"]) {
    const first = await aside(`${round}: first`, async () => `${await barrier.await()} after ${actions.length}`);
    const second = await aside(`${round}: second`, () => barrier.await(10, MINUTES));
    const waiting = async () => `${await state(barrier)}, ${await first.getState()} ${await second.getState()}`;
    await gives(`${round}: waiting`, waiting);
    await gives(`${round}: last`, () => barrier.await());
    await first.join();
    await second.join();
    await gives(`${round}: afterwards`, () => state(barrier));
  }
  await gives("the last to arrive runs the action", () => !actions.includes(false));
}

async function breaking({ gives, does, aside }: Scenarios): Promise<void> {
  const by = async (name: string, barrier: CyclicBarrier, blow: (barrier: CyclicBarrier) => unknown) => {
    const waiter = await aside(`${name}: the waiter`, () => barrier.await());
    await does(name, () => blow(barrier));
    await waiter.join();
    await gives(`${name}: afterwards`, async () => `${await state(barrier)}, flag ${await Thread.interrupted()}`);
    await gives(`${name}: a latecomer`, () => barrier.await(1, MILLISECONDS));
    await barrier.reset();
    await gives(`${name}: after reset`, () => state(barrier));
  };
  await by("time-out", new CyclicBarrier(3), (barrier) => barrier.await(1, MILLISECONDS));
  await by("no time at all", new CyclicBarrier(3), (barrier) => barrier.await(0, MILLISECONDS));
  await by("reset", new CyclicBarrier(3), (barrier) => barrier.reset());
  await by("the last is interrupted beforehand", new CyclicBarrier(2), async (barrier) => {
    await Thread.currentThread().interrupt();
    await barrier.await();
  });
  const failing = new CyclicBarrier(2, () => Promise.reject(new IllegalStateException()));
  await by("the action throws", failing, (barrier) => barrier.await());
}

async function interrupting({ gives, aside }: Scenarios): Promise<void> {
  const barrier = new CyclicBarrier(3);
  const first = await aside("interrupted while waiting", () => barrier.await());
  const second = await aside("beside one that is interrupted", () => barrier.await());
  await first.interrupt();
  await first.join();
  await second.join();
  await Thread.currentThread().interrupt();
  await gives("interrupted at a broken barrier", () => barrier.await());
  await gives("interrupted at a broken barrier: the flag", () => Thread.interrupted());

  const meeting = new CyclicBarrier(2, () => waiter.interrupt());
  const withFlag = async (): Promise<string> => `${await meeting.await()}, flag ${await Thread.interrupted()}`;
  const waiter: Thread = await aside("interrupted during the action", withFlag);
  await meeting.await();
  await waiter.join();
}

test("trips and breaks as Java's does", async () => {
  expect(await Scenarios.play(tripping, breaking, interrupting)).toEqual(recording("threads/barriers"));
});

test("the action sees what each party did, and each party what the action did", async () => {
  const report = await explore(async () => {
    const [left, right, total] = [field(0), field(0), field(0)];
    const barrier = new CyclicBarrier(2, async () => total.set((await left.get()) + (await right.get())));
    const party = (part: typeof left, value: number) => async () => {
      await part.set(value);
      await barrier.await();
      return total.get();
    };
    return together({ ann: party(left, 1), bob: party(right, 2) });
  });
  expect(report).toMatchObject({ outcomes: [{ ann: 3, bob: 3 }], races: [], exhaustive: true });
});

test("what the parties do afterwards is not ordered", async () => {
  const { races } = await explore(async () => {
    const [barrier, last] = [new CyclicBarrier(2), field(0)];
    const party = async () => last.set(await barrier.await());
    await together({ ann: party, bob: party });
  });
  expect(races).not.toEqual([]);
});

test("a missing party is a deadlock that shows the count", async () => {
  const { failure } = await explore(async () => {
    const start = new CyclicBarrier(3);
    await together({ ann: () => start.await(), bob: () => start.await() });
  });
  expect(failure?.message).toContain('bob waits at "return from start.await()"');
  expect(failure?.steps.at(-1)).toMatchObject({ note: "waits for 1 more", touched: { value: "2 of 3 waiting" } });
});
