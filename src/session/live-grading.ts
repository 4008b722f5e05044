import { setTimeout as sleep } from "node:timers/promises";
import type { Exercise } from "../course/course.ts";
import type { Grader } from "../grader/grader.ts";
import { createJob, type Job } from "../grader/job.ts";
import { errorVerdict, type Finding } from "../grader/verdict.ts";
import { errorMessage, explain } from "../platform/problem.ts";
import { readSubmission } from "../workspace/learner-files.ts";
import { watchExercise } from "../workspace/watch.ts";
import { DEBUG_PORT, type Graded, gradeExercise } from "./grading.ts";
import { nextExercise, type Session } from "./session.ts";

/** Lets the screen draw the verdict before the next workers and the compiler compete for the processor. */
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
      if (!graded.job || number !== newest) return;
      grader.expect([graded.job, ...likelyJobs(session, nextExercise(session, exercise))]);
      const findings = await grader.typeErrors(graded.job);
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

/** What opening the exercise would grade. Nothing, if its files cannot be read: that is said when it is opened. */
export function likelyJobs({ course, workspace }: Session, exercise: Exercise | undefined): Job[] {
  try {
    const submission = exercise && readSubmission(workspace, exercise);
    return exercise && submission?.kind === "files" ? [createJob(course, exercise, submission.texts)] : [];
  } catch {
    return [];
  }
}
