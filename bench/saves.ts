import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Course, type Exercise, exercisesOf } from "../src/course/course.ts";
import { readSolution, readStarter } from "../src/course/exercise-files.ts";
import { createJob } from "../src/grader/job.ts";
import type { Texts } from "../src/platform/files.ts";
import { solvedFiles } from "../src/verify/behaviour.ts";
import type { Pty } from "../test/tool/support/pty.ts";
import { ColdVitest } from "./cold-vitest.ts";
import type { Row } from "./report.ts";
import { jumpTo, median, NOT_YET, PASSED, Rig, untilIdle } from "./rig.ts";

/** The largest of many single timings is mostly noise, so the few slowest exercises are timed again. */
const SUSPECTS = 4;
const ROUNDS = 3;
/** A cold run takes longer than all the rest, so at most this many exercises are compared with one. */
const SAMPLE = 50;
/** From a verdict to the next save of an editor that saves by itself. */
const AUTOSAVE_MS = 300;

interface Timing {
  readonly exercise: Exercise;
  readonly measured: number;
  readonly baseline: number;
}

export function save(rig: Rig, { home }: Exercise, files: Texts): void {
  for (const [file, text] of Object.entries(files)) writeFileSync(join(rig.workspace, home, file), text);
}

/** Goes through the exercises as a learner does. Each baseline follows at once, to meet the machine in the same state. */
export async function measureSaves(folder: string, course: Course, exercises: readonly Exercise[]): Promise<Row[]> {
  const rig = new Rig(join(folder, "saves"));
  const cold = new ColdVitest(join(folder, "cold"));
  const screen = new TimedScreen(rig, await rig.start(), course);
  const order = exercisesOf(course);
  const stride = Math.ceil(exercises.length / SAMPLE);

  const all: Omit<Timing, "baseline">[] = [];
  const [saves, quickSaves, moves]: [Timing[], Timing[], Timing[]] = [[], [], []];
  for (const [index, exercise] of exercises.entries()) {
    const isSampled = index % stride === 0;
    const isNext = index > 0 && order[order.indexOf(exercise) - 1] === exercises[index - 1];
    if (isSampled) await untilIdle();
    const move = isNext ? await screen.moveOn() : await screen.open(exercise);
    const measured = await screen.solve(exercise);
    all.push({ exercise, measured });
    if (!isSampled) continue;
    const quick = await screen.solveAgainQuickly(exercise);
    await untilIdle();
    const baseline = cold.timeCheck(createJob(course, exercise, solvedFiles(course, exercise)));
    saves.push({ exercise, measured, baseline });
    quickSaves.push({ exercise, measured: quick, baseline });
    if (move !== undefined) moves.push({ exercise, measured: move, baseline });
    print(exercise, { save: measured, again: quick, move, cold: baseline });
  }

  console.log("\nThe slowest again, against an empty test:");
  const suspects: Timing[] = [];
  for (const { exercise } of all.toSorted((a, b) => b.measured - a.measured).slice(0, SUSPECTS)) {
    const [times, empties]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round += 1) {
      await screen.open(exercise);
      times.push(await screen.solve(exercise));
      await untilIdle();
      empties.push(cold.timeEmptyTest());
    }
    suspects.push({ exercise, measured: median(times), baseline: median(empties) });
    print(exercise, { save: median(times), cold: median(empties) });
  }
  await screen.close();

  return [
    ...medianRow("save to verdict", saves, 0.1),
    ...medianRow(`a save ${AUTOSAVE_MS} ms after a verdict`, quickSaves, 0.2),
    ...medianRow("next exercise to its verdict", moves, 0.2),
    ...byRatio(suspects)
      .slice(-1)
      .map((slowest): Row => {
        const what = `slowest of ${all.length}: ${slowest.exercise.id}`;
        return { ...slowest, what, against: "cold vitest run of an empty test", unit: "ms", target: 1 };
      }),
  ];
}

/** What a learner does at the screen. Each time is in milliseconds, until the verdict arrives in the terminal. */
export class TimedScreen {
  constructor(
    private readonly rig: Rig,
    private readonly pty: Pty,
    private readonly course: Course,
  ) {}

  /** Goes to the exercise's starter by the map, which is not timed. */
  async open(exercise: Exercise): Promise<undefined> {
    save(this.rig, exercise, readStarter(this.course, exercise));
    await jumpTo(this.pty, exercise);
  }

  moveOn(): Promise<number> {
    return this.time(() => this.pty.process.write("n"), NOT_YET);
  }

  async solve(exercise: Exercise): Promise<number> {
    await untilIdle();
    return this.timeSave(exercise, readSolution(this.course, exercise), PASSED);
  }

  /** Saves the starter and then the solution, each soon after the verdict before it, and times the second. */
  async solveAgainQuickly(exercise: Exercise): Promise<number> {
    await sleep(AUTOSAVE_MS);
    await this.timeSave(exercise, readStarter(this.course, exercise), NOT_YET);
    await sleep(AUTOSAVE_MS);
    return this.timeSave(exercise, readSolution(this.course, exercise), PASSED);
  }

  close(): Promise<void> {
    return this.pty.close();
  }

  private timeSave(exercise: Exercise, files: Texts, verdict: RegExp): Promise<number> {
    return this.time(() => save(this.rig, exercise, files), verdict);
  }

  private async time(act: () => void, verdict: RegExp): Promise<number> {
    const start = performance.now();
    act();
    return (await this.pty.shows(verdict)) - start;
  }
}

/** The exercise whose ratio is the median, if any was timed. */
function medianRow(what: string, timings: readonly Timing[], target: number): Row[] {
  const middle = byRatio(timings)[Math.floor(timings.length / 2)];
  const against = "cold vitest run of the same check";
  return middle ? [{ ...middle, what: `${what}, median of ${timings.length}`, against, unit: "ms", target }] : [];
}

function byRatio(timings: readonly Timing[]): Timing[] {
  return timings.toSorted((a, b) => a.measured / a.baseline - b.measured / b.baseline);
}

export function print({ id }: Exercise, times: Readonly<Record<string, number | undefined>>): void {
  const cells = Object.entries(times).map(([name, millis]) => `${name} ${(millis?.toFixed(0) ?? "-").padStart(4)} ms`);
  console.log([id.padEnd(50), ...cells].join("   "));
}
