import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Exercise, onCommandLine } from "../course/course.ts";
import type { Grader } from "../grader/grader.ts";
import { gradeSideBySide } from "../grader/side-by-side.ts";
import { type Graded, gradeExercise } from "../session/grading.ts";
import type { Session } from "../session/session.ts";
import { typeErrorLines } from "../tui/report/verdict-lines.ts";
import { indent } from "../tui/text/layout.ts";
import { junitReport } from "./junit.ts";
import { outputWidth, print, printJson } from "./output.ts";
import { progressPrinter } from "./progress-printer.ts";
import { verdictHeading, verdictJson, verdictReport } from "./verdict-output.ts";

export interface CheckOptions {
  /** A chapter or the whole course: one line an exercise, and untouched starters stay "todo". */
  readonly isBatch: boolean;
  readonly json: boolean;
  readonly junit: string | undefined;
  readonly debugPort: number | undefined;
}

/** Grades and prints. Returns whether every exercise passed. */
export async function checkExercises(
  session: Session,
  exercises: readonly Exercise[],
  options: CheckOptions,
): Promise<boolean> {
  const { isBatch, json, junit, debugPort } = options;
  const results: Graded[] = [];
  const onProgress = progressPrinter();

  const grade = async (exercise: Exercise, grader: Grader): Promise<Graded | undefined> => {
    const graded = await gradeExercise(session, grader, exercise, { onlyIfEdited: isBatch, debugPort, onProgress });
    if (!isBatch) session.progress.set("current", exercise.id);
    if (graded && !isBatch && !json) await printInFull(graded, grader);
    return graded;
  };
  await gradeSideBySide(exercises, grade, (graded) => {
    if (!graded) return;
    results.push(graded);
    if (json) printJson(verdictJson(graded));
    else if (isBatch) print(verdictHeading(graded));
  });

  const passed = results.filter(({ verdict }) => verdict.status === "passed").length;
  if (isBatch && !json)
    print(`\n${passed} of ${exercises.length} exercises passed. \`learn check <exercise>\` shows one in full.`);
  if (junit !== undefined) writeReport(resolve(junit), junitReport(results));
  return passed === exercises.length;
}

/** In place, not by a rename: the name may be a link, or /dev/stdout. */
function writeReport(path: string, xml: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, xml);
}

async function printInFull(graded: Graded, grader: Grader): Promise<void> {
  print(verdictReport(graded));
  const findings = (graded.job && (await grader.typeErrors(graded.job))) ?? [];
  const lines = typeErrorLines(graded, findings, outputWidth() - 2);
  if (lines.length > 0) print(indent(lines, 2));
  if (graded.verdict.status === "passed")
    print(`\n\`learn lesson ${onCommandLine(graded.exercise)}\` now ends with the debrief.`);
}
