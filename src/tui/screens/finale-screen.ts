import type { Exercise } from "../../course/course.ts";
import { gradeExercise } from "../../session/grading.ts";
import { exercisesToRecheck, type Selection } from "../../session/recheck.ts";
import { type App, courseProgress } from "../app.ts";
import type { Size } from "../panel.ts";
import { courseSummary } from "../report/course-summary.ts";
import type { Page, Screen } from "../screen.ts";
import { bar, counted, wrap } from "../text/layout.ts";
import { STATUS_MARKS } from "../text/marks.ts";
import { theme } from "../text/theme.ts";
import { SCROLL_BAR_WIDTH, Viewport } from "../viewport.ts";

/** The end of the course: grades every exercise as its files are today, and sums up. */
export class FinaleScreen implements Screen {
  private readonly viewport = new Viewport();
  private readonly selection: Selection;
  private readonly passes = new Map<string, boolean>();
  private isClosed = false;

  constructor(
    private readonly app: App,
    private readonly origin: Exercise,
  ) {
    this.selection = exercisesToRecheck(app.session);
    app.shell.attempt(() => this.recheck());
  }

  draw({ columns, rows }: Size): Page {
    const { session } = this.app;
    const width = columns - SCROLL_BAR_WIDTH;
    const lines = [...this.headline(width), "", ...courseSummary(session, this.passes, width), ...this.details(width)];
    const keys = [
      ...(this.failing().length > 0 ? [{ key: "enter", does: "open the first that fails" }] : []),
      { key: "v", does: "review" },
      { key: "l", does: "list" },
      { key: "q", does: "quit" },
    ];
    const body = ["", ...this.viewport.show(lines, { columns, rows: rows - 1 })];
    return { title: "Final check", corner: courseProgress(session), body, keys };
  }

  press(key: string): void {
    const { app } = this;
    const [failing] = this.failing();
    if (key === "q") app.shell.quit();
    else if (key === "v") app.openReview();
    else if (key === "enter" && failing) app.openExercise(failing);
    else if (key === "l" || key === "escape" || key === "enter") app.openMap(this.origin);
    else this.viewport.press(key);
  }

  close(): void {
    this.isClosed = true;
  }

  private async recheck(): Promise<void> {
    const { session, grader, shell } = this.app;
    for (const exercise of this.selection.exercises) {
      if (this.isClosed) return;
      const graded = await gradeExercise(session, grader, exercise, { onlyIfEdited: true });
      this.passes.set(exercise.id, graded?.verdict.status === "passed");
      shell.redraw();
    }
  }

  private failing(): Exercise[] {
    return this.selection.exercises.filter(({ id }) => this.passes.get(id) === false);
  }

  private headline(width: number): string[] {
    const [done, total] = [this.passes.size, this.selection.exercises.length];
    if (done < total) return [`Checking every exercise as it stands today  ${bar(done, total, 20)} ${done}/${total}`];
    const failing = this.failing().length;
    if (failing > 0) return [theme.warning(`${counted(failing, "exercise")} of ${total} did not pass this time.`)];
    return wrap(
      `${theme.good(`✓ All ${total} exercises pass. You have finished the course.`)} \`learn review\` keeps it fresh.`,
      width,
    );
  }

  private details(width: number): string[] {
    const failing = this.failing().map(({ id }) => `${STATUS_MARKS.failed} ${id}`);
    return ["", ...failing, ...this.selection.leftOut.flatMap((reason) => wrap(reason, width))];
  }
}
