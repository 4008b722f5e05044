import type { Exercise } from "../course/course.ts";
import { readLesson, TYPESCRIPT_KEY } from "../course/lessons.ts";
import { Grader } from "../grader/grader.ts";
import { currentExercise, type Session } from "../session/session.ts";
import type { App } from "./app.ts";
import { renderMarkdown } from "./markdown/render.ts";
import type { Panel } from "./panel.ts";
import { runScreens } from "./run-screens.ts";
import type { Shell } from "./screen.ts";
import { ExerciseScreen } from "./screens/exercise/exercise-screen.ts";
import { helpLines } from "./screens/help.ts";
import { MapScreen } from "./screens/map-screen.ts";
import { PanelScreen } from "./screens/panel-screen.ts";
import { welcomeLines } from "./screens/welcome.ts";
import { hang } from "./text/layout.ts";
import { safe } from "./text/safe.ts";
import { theme } from "./text/theme.ts";
import { textPanel } from "./text-panel.ts";

/** `learn start`: any notices, the welcome the first time, and then the exercise. */
export function runCourse(session: Session, exercise: Exercise): Promise<void> {
  return runApp(session, (app) => {
    const begin = (): void => {
      if (session.progress.setting("welcomed") === undefined) app.welcome(exercise);
      else app.openExercise(exercise);
    };
    if (session.notices.length === 0) return begin();
    const notices = textPanel((width) =>
      session.notices.flatMap((text) => [...hang(theme.warning("! "), safe(text), width), ""]),
    );
    app.shell.show(new PanelScreen(app.shell, "Since last time", notices, { does: "go on", go: begin }));
  });
}

/** `learn review`. */
export function runReview(session: Session): Promise<void> {
  return runApp(session, (app) => app.openReview());
}

async function runApp(session: Session, open: (app: CourseApp) => void): Promise<void> {
  const grader = new Grader();
  try {
    await runScreens((shell) => open(new CourseApp(session, grader, shell)));
  } finally {
    await grader.close();
  }
}

class CourseApp implements App {
  constructor(
    readonly session: Session,
    readonly grader: Grader,
    readonly shell: Shell,
  ) {}

  welcome(first: Exercise): void {
    const { shell, session } = this;
    const begin = (): void => {
      session.progress.set("welcomed", "yes");
      this.openExercise(first);
    };
    const showKey = (): void =>
      shell.show(
        new PanelScreen(shell, "Before you begin", this.lesson(TYPESCRIPT_KEY), { does: "first lesson", go: begin }),
      );
    const welcome = textPanel((width) => welcomeLines(session, width));
    shell.show(new PanelScreen(shell, "Welcome", welcome, { does: "begin", go: showKey }));
  }

  openExercise(exercise: Exercise): void {
    this.session.progress.set("current", exercise.id);
    this.shell.show(new ExerciseScreen(this, exercise));
  }

  openMap(at: Exercise): void {
    this.shell.push(new MapScreen(this, at));
  }

  openLesson(id: string): void {
    this.shell.push(new PanelScreen(this.shell, "Lesson", this.lesson(id)));
  }

  openHelp(): void {
    this.shell.push(new PanelScreen(this.shell, "Help", textPanel(helpLines)));
  }

  openReview(): void {
    this.shell.attempt(async () => {
      const { ReviewScreen } = await import("./screens/review-screen.ts");
      this.shell.push(new ReviewScreen(this));
    });
  }

  openFinale(): void {
    this.shell.attempt(async () => {
      const { FinaleScreen } = await import("./screens/finale-screen.ts");
      this.shell.show(new FinaleScreen(this, currentExercise(this.session)));
    });
  }

  private lesson(id: string): Panel {
    const markdown = readLesson(this.session.course, id);
    return textPanel((width) => renderMarkdown(markdown, width));
  }
}
