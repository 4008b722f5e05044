import { ensure } from "beanlings/check";
import { together } from "beanlings/check/threads";
import { AtomicInteger, explore, volatile } from "beanlings/concurrent";
import { expect, test } from "vitest";
import type { Problem } from "../../../src/kit/concurrent/scheduler/problems.ts";
import { problemOf, Runner } from "../../../src/kit/concurrent/search/runner.ts";
import { Sampling } from "../../../src/kit/concurrent/search/sampling.ts";

const CROWD = 30;
const BUDGET = { maxSchedules: 200 };

function crowd(task: () => Promise<unknown>): Record<string, () => Promise<unknown>> {
  return Object.fromEntries(Array.from({ length: CROWD }, (_, index) => [`worker-${index}`, task]));
}

/** Fails only if the checker looks after the first write of some worker, and before the second of any. */
async function halfUpdated(): Promise<void> {
  const [low, high] = [volatile(0), volatile(0)];
  const update = async () => {
    await low.set(1);
    await high.set(1);
  };
  const checker = async () => ensure((await low.get()) <= (await high.get()), "low is above high");
  await together({ ...crowd(update), checker });
}

/** Fails only if a thread is held up between two of its steps for as long as all the others run. */
async function straggler(): Promise<void> {
  const served = new AtomicInteger();
  const serve = async () => {
    const before = await served.get();
    ensure((await served.incrementAndGet()) - before < CROWD, "everyone was served meanwhile");
  };
  await together(crowd(serve));
}

test("random schedules find the bug that the systematic ones miss, and the same way each time", async () => {
  const report = await explore(straggler, BUDGET);
  expect(report).toMatchObject({ failure: { message: "everyone was served meanwhile" }, exhaustive: false });
  expect(report.sampled).toBeGreaterThan(0);
  expect(report.schedules).toBeLessThanOrEqual(BUDGET.maxSchedules);
  expect(report.failure?.steps.at(-1)?.action).toBe(`served.incrementAndGet() → ${CROWD}`);
  expect(await explore(straggler, BUDGET)).toEqual(report);
});

test("the 500 random schedules of a check find a half-made update", async () => {
  const [runner, sampling] = [new Runner(halfUpdated), new Sampling()];
  let problem: Problem | undefined;
  for (let schedule = 0; schedule < 500 && !problem; schedule += 1) {
    problem = problemOf(await runner.search(sampling.next()));
  }
  expect(problem?.message).toBe("low is above high");
});

test.each([true, false])(
  "a sampled search keeps to its budget and is not exhaustive; reduced: %s",
  async (reduction) => {
    const program = async () => {
      const served = new AtomicInteger();
      await together(crowd(() => served.incrementAndGet()));
      return served.get();
    };
    expect(await explore(program, { maxSchedules: 40, reduction })).toMatchObject({
      outcomes: [CROWD],
      failure: undefined,
      schedules: 40,
      sampled: 10,
      exhaustive: false,
      cut: "maxSchedules",
    });
  },
);
