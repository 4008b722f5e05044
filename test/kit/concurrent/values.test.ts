import { recording } from "beanlings/check";
import { together } from "beanlings/check/threads";
import {
  AtomicInteger,
  CompletableFuture,
  CopyOnWriteArrayList,
  explore,
  field,
  LongAdder,
  type Runnable,
  synchronized,
  TimeUnit,
} from "beanlings/concurrent";
import { describe, expect, test } from "vitest";
import { runTask } from "../../../src/kit/concurrent/thread.ts";
import { names } from "./plain-run.ts";
import { Scenarios } from "./scenarios.ts";

const { NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS } = TimeUnit;

async function lists({ gives, does }: Scenarios): Promise<void> {
  const list = new CopyOnWriteArrayList<string | null>(["a", "b"]);
  await gives("list: add", () => list.add("c"));
  await gives("list: add null", () => list.add(null));
  await does("list: add at the end", () => list.add(4, "a"));
  await does("list: add at the start", () => list.add(0, "z"));
  await does("list: add past the end", () => list.add(7, "x"));
  await gives("list: addIfAbsent", async () => `${await list.addIfAbsent("a")} ${await list.addIfAbsent("d")}`);
  await gives("list: addAll", async () => `${await list.addAll([])} ${await list.addAll(["e", "f"])}`);
  await gives("list: get", () => list.get(1));
  await gives("list: get past the end", () => list.get(9));
  await gives("list: get before the start", () => list.get(-1));
  await gives("list: set", () => list.set(0, "y"));
  await gives("list: set past the end", () => list.set(9, "x"));
  await gives("list: remove by index", () => list.remove(2));
  await gives("list: remove past the end", () => list.remove(8));
  await gives("list: remove an element", async () => `${await list.remove("a")} ${await list.remove("x")}`);
  const search = async () => `${await list.indexOf("a")} ${await list.indexOf("x")} ${await list.contains(null)}`;
  await gives("list: search", search);
  await gives("list: a loop that adds", async () => {
    const seen: string[] = [];
    for (const element of list) {
      seen.push(String(element));
      await list.add(element);
    }
    return `${seen.join(" ")}, then ${await list.size()}`;
  });
  const iterator = await list.iterator();
  await list.clear();
  const afterClear = async () => `${iterator.hasNext()} ${iterator.next()} ${await list.isEmpty()}`;
  await gives("list: an iterator after clear", afterClear);
  await does("list: remove through an iterator", () => iterator.remove());
  await gives("list: next at the end", async () => (await list.iterator()).next());
}

async function numbers({ gives }: Scenarios): Promise<void> {
  const adder = new LongAdder();
  await adder.add(5);
  await adder.increment();
  await adder.increment();
  await adder.decrement();
  await gives("adder: sum", async () => `${await adder.sum()} ${await adder.longValue()}`);
  await gives("adder: sumThenReset", async () => `${await adder.sumThenReset()} ${await adder.sum()}`);
  await adder.add(2 ** 31);
  await gives("adder: intValue", () => adder.intValue());
  await adder.reset();
  await gives("adder: reset", () => adder.sum());
  const atomic = new AtomicInteger(10);
  await gives("atomic: accumulateAndGet", () => atomic.accumulateAndGet(3, (current, given) => current - given));
  const accumulate = async () => `${await atomic.getAndAccumulate(9, Math.max)} ${await atomic.get()}`;
  await gives("atomic: getAndAccumulate", accumulate);
  for (const unit of [NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS]) {
    const fine = [unit.toNanos(90), unit.toMicros(90), unit.toMillis(90), unit.toSeconds(-90)];
    const coarse = [unit.toMinutes(90), unit.toHours(90), unit.toDays(90), unit.convert(100, MINUTES)];
    await gives(`unit: ${unit}`, () => [...fine, ...coarse].join(" "));
  }
}

async function timeOuts({ gives }: Scenarios): Promise<void> {
  const late = () => new CompletableFuture<string>().orTimeout(1, MILLISECONDS);
  await gives("orTimeout: join", () => late().join());
  await gives("orTimeout: get", () => late().get());
  await gives("orTimeout: what a stage sees", () => late().exceptionally(names).join());
  const prompt = new CompletableFuture<string>();
  await gives("orTimeout: the same future", () => prompt.orTimeout(10, MINUTES) === prompt);
  await gives("orTimeout: in time", async () => `${await prompt.complete("v")} ${await prompt.join()}`);
  await gives("completeOnTimeout: late", () => new CompletableFuture().completeOnTimeout("d", 1, MILLISECONDS).join());
  await gives("completeOnTimeout: in time", () => prompt.completeOnTimeout("d", 0, MILLISECONDS).join());
  await gives("orTimeout: a task that has not started", async () => {
    const queue: Runnable[] = [];
    const ran: string[] = [];
    const future = CompletableFuture.supplyAsync(() => ran.push("task"), {
      execute: async (task) => void queue.push(task),
    });
    await future
      .orTimeout(1, MILLISECONDS)
      .exceptionally(() => 0)
      .join();
    await runTask(queue[0] as Runnable);
    return `runs ${ran.length} times`;
  });
}

test("lists, adders, units and time-outs answer as Java's do", async () => {
  expect(await Scenarios.play(lists, numbers, timeOuts)).toEqual(recording("threads/values"));
});

describe("LongAdder", () => {
  test("loses no update, but a sum during updates can be a value that it never had", async () => {
    const { outcomes, exhaustive } = await explore(async () => {
      const open = new LongAdder();
      const visit = async () => {
        await open.increment();
        await open.decrement();
      };
      const { during } = await together<unknown>({ visit, during: () => open.sum() });
      return `${during}, then ${await open.sum()}`;
    });
    expect([outcomes.toSorted(), exhaustive]).toEqual([["-1, then 0", "0, then 0", "1, then 0"], true]);
  });

  test("sumThenReset leaves what it did not count", async () => {
    const { outcomes } = await explore(async () => {
      const hits = new LongAdder();
      const { taken } = await together<unknown>({ hit: () => hits.add(3), taken: () => hits.sumThenReset() });
      return `${taken} + ${await hits.sum()}`;
    });
    expect(outcomes.toSorted()).toEqual(["0 + 3", "3 + 0"]);
  });
});

describe("CopyOnWriteArrayList", () => {
  async function loopBesideAdd(loop: (list: CopyOnWriteArrayList<string>) => unknown) {
    return explore(async () => {
      const listeners = new CopyOnWriteArrayList(["a"]);
      return (await together({ adder: () => listeners.add("b"), looper: () => loop(listeners) })).looper;
    });
  }

  test("a loop with await sees the list before or after a change", async () => {
    const { outcomes, exhaustive } = await loopBesideAdd(async (list) => {
      let seen = "";
      for await (const element of list) seen += element;
      return seen;
    });
    expect([outcomes.toSorted(), exhaustive]).toEqual([["a", "ab"], true]);
  });

  test("a loop without await beside a change is told what to write", async () => {
    const { failure } = await loopBesideAdd((list) => [...list]);
    expect(failure?.message).toContain("Write for await (const element of listeners)");
  });

  test("so is one that comes before the change", async () => {
    const { failure } = await explore(async () => {
      const listeners = new CopyOnWriteArrayList<string>();
      await together<unknown>({ looper: () => [...listeners], adder: () => listeners.add("a") });
    });
    expect(failure?.message).toContain("One thread loops over listeners while another changes it");
  });
});

test.each<[string, () => { publish(): Promise<unknown>; isPublished(): Promise<boolean> }]>([
  [
    "an element of a CopyOnWriteArrayList",
    (list = new CopyOnWriteArrayList<string>()) => ({
      publish: () => list.add("ready"),
      isPublished: () => list.contains("ready"),
    }),
  ],
  [
    "an update of a LongAdder",
    (adder = new LongAdder()) => ({ publish: () => adder.add(1), isPublished: async () => (await adder.sum()) > 0 }),
  ],
])("whoever sees %s sees what came before it", async (_, create) => {
  const { outcomes, races, exhaustive } = await explore(async () => {
    const [price, signal] = [field(0), create()];
    const writer = async () => {
      await price.set(5);
      await signal.publish();
    };
    const reader = async () => ((await signal.isPublished()) ? price.get() : "not yet");
    return (await together<unknown>({ writer, reader })).reader;
  });
  expect([outcomes.toSorted(), races, exhaustive]).toEqual([[5, "not yet"], [], true]);
});

test.each([
  ["ann", false],
  ["bob", true],
])('under the monitors of "ann" and "%s", a field is raced on: %s', async (other, racy) => {
  const { races } = await explore(async () => {
    const visits = field(0);
    const visit = (user: string) => () => synchronized(user, () => visits.set(1));
    await together({ one: visit("ann"), two: visit(other) });
  });
  expect(races.length > 0).toBe(racy);
});
