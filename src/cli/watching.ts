import { type Exercise, onCommandLine } from "../course/course.ts";
import { Grader } from "../grader/grader.ts";
import { untilInterrupted } from "../platform/signals.ts";
import type { Graded } from "../session/grading.ts";
import { type GradingEvent, gradeOnEverySave } from "../session/live-grading.ts";
import { nextExercise, type Session } from "../session/session.ts";
import { typeErrorLines } from "../tui/report/verdict-lines.ts";
import { indent } from "../tui/text/layout.ts";
import { safe } from "../tui/text/safe.ts";
import { outputWidth, print, printJson } from "./output.ts";
import { progressPrinter } from "./progress-printer.ts";
import { verdictJson, verdictReport } from "./verdict-output.ts";

/** `learn watch`: appends a report for each verdict, and never moves the cursor. It ends on Ctrl+C. */
export async function watchInPlainLines(session: Session, exercise: Exercise, json: boolean): Promise<void> {
  const interrupted = untilInterrupted();
  const onProgress = progressPrinter();
  let last: Graded | undefined;

  const report = (event: GradingEvent): void => {
    if (event.type === "checking" && event.progress !== undefined) onProgress(event.progress);
    if (event.type === "graded") {
      last = event.graded;
      if (json) printJson(verdictJson(last));
      else print(["", ...verdictReport(last), ...whatNext(session, last)]);
    }
    if (event.type === "type-errors" && last && !json) {
      const lines = typeErrorLines(last, event.findings, outputWidth() - 2);
      if (lines.length > 0) print(indent(lines, 2));
    }
  };

  session.progress.set("current", exercise.id);
  if (!json) {
    print([
      `${exercise.id}: ${exercise.title}`,
      `Edit ${safe(session.workspace.exercisePath(exercise, exercise.files[0]))}`,
      "Each save is graded. `learn lesson` shows the lesson and task, `learn hint` a hint. Ctrl+C stops.",
    ]);
  }
  const grader = new Grader();
  const live = gradeOnEverySave(session, grader, exercise, report);
  await interrupted;
  live.stop();
  await grader.close();
}

function whatNext(session: Session, { exercise, verdict }: Graded): string[] {
  if (verdict.status !== "passed") return [];
  const next = nextExercise(session, exercise);
  return [
    "",
    `The debrief: learn lesson ${onCommandLine(exercise)}`,
    ...(next ? [`Next: learn watch ${onCommandLine(next)}`] : []),
  ];
}
