import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Course, Exercise } from "../src/course/course.ts";
import { readSolution, readStarter } from "../src/course/exercise-files.ts";
import { LANGUAGE_NAMES } from "../src/course/language.ts";
import { CAN_LIST_PROCESSES, processesOf } from "../test/tool/support/processes.ts";
import type { Row } from "./report.ts";
import { jumpTo, NOT_YET, PASSED, Rig, THINKING_MS } from "./rig.ts";
import { save } from "./saves.ts";

const EARLY = 50;
const TARGETS = { ts: { saves: 500, budget: 450 }, java: { saves: 300, budget: 900 } } as const;

/** The resident memory of the TUI, the grader's host, its spare workers and any JVM, as a learner flips between wrong and right. */
export async function measureMemory(folder: string, course: Course, exercise: Exercise): Promise<Row[]> {
  if (!CAN_LIST_PROCESSES) {
    console.log("Memory is measured on Linux only.");
    return [];
  }
  const { language } = course;
  const { saves, budget } = TARGETS[language];
  const rig = new Rig(join(folder, `memory-${language}`), course.root, language);
  const [main] = exercise.files;
  const pty = await rig.start();
  await jumpTo(pty, exercise);
  const sizes: number[] = [];
  for (let count = 1; count <= saves; count += 1) {
    const isRight = count % 2 === 1;
    const files = isRight ? readSolution(course, exercise) : readStarter(course, exercise);
    // No two saves are alike, so that no cache can hide growth.
    save(rig, exercise, { ...files, [main]: `${files[main]}${"\n".repeat(count)}` });
    await pty.shows(isRight ? PASSED : NOT_YET);
    if (count !== EARLY && count !== saves) continue;
    await sleep(2 * THINKING_MS);
    sizes.push(processesOf(rig.home).reduce((sum, pid) => sum + residentMegabytes(pid), 0));
  }
  await pty.close();
  const [early = 0, late = 0] = sizes;
  const what = `${LANGUAGE_NAMES[language]}: memory after ${saves} saves`;
  return [
    { what, measured: late, against: "the budget", baseline: budget, unit: "MB", target: 1 },
    { what, measured: late, against: `after ${EARLY} saves`, baseline: early, unit: "MB", target: 1.15 },
  ];
}

function residentMegabytes(pid: number): number {
  return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
}
