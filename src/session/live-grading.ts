import { setTimeout as sleep } from "node:timers/promises";
import type { Exercise } from "../course/course.ts";
import type { Grader } from "../grader/grader.ts";
import { errorVerdict, type Finding } from "../grader/verdict.ts";
import { errorMessage, explain } from "../platform/problem.ts";
import { watchExercise } from "../workspace/watch.ts";
import { DEBUG_PORT, type Graded, gradeExercise } from "./grading.ts";
import type { Session } from "./session.ts";

/** Lets the screen draw the verdict before the compiler competes for the processor. */
const TYPE_CHECK_DELAY_MS = 40;

export type Cause = "opening" | "save" | "rerun";

export type GradingEvent =
  | { readonly type: "checking"; readonly progress?: string }
  | { readonly type: "graded"; readonly graded: Graded; readonly cause: Cause }
  | { readonly type: "type-errors"; readonly findings: readonly Finding[] };

export interface LiveGrading {
  rerun(): void;
  /** Runs again, once a debugger has attached. */
  debug(): void;
  stop(): void;
}

/** Grades an exercise now and after each save. Only the newest run reports; its type errors follow its verdict. */
export function gradeOnEverySave(
  session: Session,
  grader: Grader,
  exercise: Exercise,
  report: (event: GradingEvent) => void,
): LiveGrading {
  let newest = 0;

  const run = async (cause: Cause, debugPort?: number): Promise<void> => {
    newest += 1;
    const number = newest;
    const reportIfNewest = (event: GradingEvent): void => {
      if (number === newest) report(event);
    };
    const onProgress = (progress: string): void => reportIfNewest({ type: "checking", progress });
    try {
      // The job is on its way before the screen spends time on saying so.
      const grading = gradeExercise(session, grader, exercise, { onlyIfEdited: true, debugPort, onProgress });
      report({ type: "checking" });
      const graded = await grading;
      if (!graded) return;
      reportIfNewest({ type: "graded", graded, cause });
      await sleep(TYPE_CHECK_DELAY_MS);
      if (graded.job && number === newest) grader.expect([graded.job]);
      const findings = graded.job && number === newest ? await grader.typeErrors(graded.job) : undefined;
      if (findings) reportIfNewest({ type: "type-errors", findings });
    } catch (error) {
      const verdict = errorVerdict({ message: explain(error) ?? errorMessage(error) });
      reportIfNewest({ type: "graded", graded: { exercise, verdict, sources: {}, notes: [] }, cause });
    }
  };

  const stopWatching = watchExercise(session.workspace, exercise, () => void run("save"));
  void run("opening");
  return {
    rerun: () => void run("rerun"),
    debug: () => void run("rerun", DEBUG_PORT),
    stop: () => {
      newest += 1;
      stopWatching();
    },
  };
}
