import { join } from "node:path";
import type { Course, Exercise } from "../src/course/course.ts";
import { createJob } from "../src/grader/job.ts";
import { solvedFiles } from "../src/verify/behaviour.ts";
import { ColdVitest } from "./cold-vitest.ts";
import type { Row } from "./report.ts";
import { LEARN, median, NOT_YET, Rig, untilIdle } from "./rig.ts";

const ROUNDS = 7;

/** `learn start <exercise>`, from nothing to its first verdict. It takes turns with its baseline. */
export async function measureOpening(folder: string, course: Course, exercise: Exercise): Promise<Row[]> {
  const rig = new Rig(join(folder, "opening"));
  const cold = new ColdVitest(join(folder, "opening-cold"));
  await (await rig.start()).close();

  const [openings, colds]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round += 1) {
    await untilIdle();
    const start = performance.now();
    const pty = rig.terminal([LEARN, "start", exercise.id]);
    openings.push((await pty.shows(NOT_YET)) - start);
    await pty.close();
    await untilIdle();
    colds.push(cold.timeCheck(createJob(course, exercise, solvedFiles(course, exercise))));
  }
  return [
    {
      what: "learn start, to its first verdict",
      measured: median(openings),
      against: "cold vitest run of the same check",
      baseline: median(colds),
      unit: "ms",
      target: 1,
    },
  ];
}
