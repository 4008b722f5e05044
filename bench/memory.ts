import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Course, Exercise } from "../src/course/course.ts";
import { readSolution, readStarter } from "../src/course/exercise-files.ts";
import { CAN_LIST_PROCESSES, processesOf } from "../test/tool/support/processes.ts";
import type { Row } from "./report.ts";
import { jumpTo, NOT_YET, PASSED, Rig, THINKING_MS } from "./rig.ts";
import { save } from "./saves.ts";

const [EARLY, LATE] = [50, 500];
const BUDGET_MB = 450;

/** The resident memory of the TUI, the grader's host and its spare workers, as a learner flips between wrong and right. */
export async function measureMemory(folder: string, course: Course, exercise: Exercise): Promise<Row[]> {
  if (!CAN_LIST_PROCESSES) {
    console.log("Memory is measured on Linux only.");
    return [];
  }
  const rig = new Rig(join(folder, "memory"));
  const [main] = exercise.files;
  const pty = await rig.start();
  await jumpTo(pty, exercise);
  const sizes: number[] = [];
  for (let count = 1; count <= LATE; count += 1) {
    const isRight = count % 2 === 1;
    const files = isRight ? readSolution(course, exercise) : readStarter(course, exercise);
    // No two saves are alike, so that no cache can hide growth.
    save(rig, exercise, { ...files, [main]: `${files[main]}${"\n".repeat(count)}` });
    await pty.shows(isRight ? PASSED : NOT_YET);
    if (count !== EARLY && count !== LATE) continue;
    await sleep(2 * THINKING_MS);
    sizes.push(processesOf(rig.home).reduce((sum, pid) => sum + residentMegabytes(pid), 0));
  }
  await pty.close();
  const [early = 0, late = 0] = sizes;
  const what = `memory after ${LATE} saves`;
  return [
    { what, measured: late, against: "the budget", baseline: BUDGET_MB, unit: "MB", target: 1 },
    { what, measured: late, against: `after ${EARLY} saves`, baseline: early, unit: "MB", target: 1.15 },
  ];
}

function residentMegabytes(pid: number): number {
  return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
}
