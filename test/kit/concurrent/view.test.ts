import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { ensure } from "beanlings/check";
import { expectBreakingSchedule, inEverySchedule, together } from "beanlings/check/threads";
import {
  AtomicInteger,
  CyclicBarrier,
  explore,
  field,
  ReentrantLock,
  ReentrantReadWriteLock,
  runOnce,
  Thread,
} from "beanlings/concurrent";
import { afterAll, describe, expect, test } from "vitest";
import type { Graded } from "../../../src/session/grading.ts";
import { takeTrace } from "../../../src/trace/recorder.ts";
import { setRunContext } from "../../../src/trace/run.ts";
import type { Panel } from "../../../src/tui/panel.ts";
import { verdictLines } from "../../../src/tui/report/verdict-lines.ts";
import { view } from "../../../src/tui/views/threads/view.ts";

const SIZE = { columns: 78, rows: 18 };

function open(sources: Record<string, string> = {}): Panel {
  const panel = view.open(JSON.parse(JSON.stringify(takeTrace())), sources);
  if (panel === undefined) throw new Error("The view found nothing to draw.");
  return panel;
}

function press(panel: Panel, ...keys: string[]): Panel {
  return keys.reduce((current, key) => current.press?.(key)?.panel ?? current, panel);
}

function screen(panel: Panel): string {
  return stripVTControlCharacters(panel.lines(SIZE).join("\n"));
}

describe("a schedule", () => {
  test("shows who holds each lock, and winds back and forth", async () => {
    await explore(async () => {
      const [left, right] = [new ReentrantLock(false, "left"), new ReentrantLock(false, "right")];
      const both = (first: ReentrantLock, second: ReentrantLock) => async () => {
        await first.lock();
        await second.lock();
        await second.unlock();
        await first.unlock();
      };
      await together({ ann: both(left, right), bob: both(right, left) });
    });
    const end = open();
    expect(screen(end)).toMatch(/main +ann +bob/);
    expect(screen(end)).toContain("left: held by ann · right: held by bob");
    expect(screen(end)).toContain("✗ Deadlock");
    expect(screen(press(end, "left"))).not.toMatch(/held by bob|Deadlock/);
    expect(screen(press(end, "home", "left"))).toContain("Step 1 of");
    expect(screen(press(end, "left", "right", "right"))).toBe(screen(end));
  });

  test("names the readers of a lock, and counts who waits at a barrier", async () => {
    await explore(async () => {
      const rates = new ReentrantReadWriteLock();
      const start = new CyclicBarrier(3);
      const read = async () => {
        await rates.readLock().lock();
        await start.await();
      };
      await together({ ann: read, bob: read });
    });
    const end = screen(open());
    expect(end).toContain("rates: read by ann and bob · start: 2 of 3 waiting");
  });

  test.each([2, 12])("of %i threads fits the panel, and prints no control character", async (count) => {
    const name = field("", "name");
    const tasks = Array.from({ length: count }, (_, index) => [
      `线程\u001b[2J${index}`,
      () => name.set("x".repeat(99)),
    ]);
    await runOnce(async () => {
      await together(Object.fromEntries(tasks));
      await Thread.sleep(5);
    });
    const lines = open().lines(SIZE);
    expect(lines.length).toBeLessThanOrEqual(SIZE.rows);
    expect(lines.join()).not.toContain("\u001b[2J");
    expect(lines.join()).toContain("at 5 ms");
  });
});

test.each([
  [1000, "all that can differ"],
  [1, "Ran 1 schedule; not all of them"],
])("a pass within %i schedules says how far the search went", async (maxSchedules, words) => {
  const count = new AtomicInteger();
  const add = () => count.incrementAndGet();
  await inEverySchedule(() => together({ ann: add, bob: add }), { maxSchedules });
  const checks = [{ name: "both are counted", status: "passed", trace: takeTrace(), output: "" }];
  const graded = { verdict: { status: "passed", checks }, notes: [] } as unknown as Graded;
  expect(verdictLines(graded, 0, 78).join("\n")).toContain(words);
});

describe("be the scheduler", () => {
  const sourceFolder = mkdtempSync(join(tmpdir(), "beanlings-scheduler-"));
  afterAll(() => rmSync(sourceFolder, { recursive: true }));

  async function twoVisits(): Promise<void> {
    const hits = field(0, "hits");
    const visit = async () => hits.set((await hits.get()) + 1);
    await together({ ann: visit, bob: visit });
    ensure((await hits.get()) === 2, "A visit is lost.");
  }

  function grade(answers: string): Promise<void> {
    takeTrace();
    setRunContext({ sourceFolder });
    writeFileSync(join(sourceFolder, "answers.yml"), answers);
    return expectBreakingSchedule("lost", twoVisits, "It came through.");
  }

  test("a schedule played with undo is saved in a form that passes", async () => {
    const answers = "# Mine\nlost:\n  - ann\n  - ann\nother: bob\n";
    await expect(grade(answers)).rejects.toThrow("It came through.");
    const survived = open({ "answers.yml": answers });
    expect(screen(survived)).toContain("The program came through");
    expect(survived.press?.("enter")).toBeUndefined();

    const broken = press(survived, "u", "u", "u", "b", "a", "a", "b");
    expect(screen(broken)).toContain("A visit is lost.");
    const save = broken.press?.("enter")?.save;
    expect(save).toEqual({ file: "answers.yml", text: "# Mine\nlost: ann, bob, ann, bob\nother: bob\n" });
    await expect(grade(save?.text ?? "")).resolves.toBeUndefined();
  });

  test("the game is there before anything is answered", async () => {
    await expect(grade("lost: ?\n")).rejects.toThrow("Threads tab");
    expect(open().keys?.map(({ does }) => does)).toEqual(["ann", "bob"]);
  });
});
