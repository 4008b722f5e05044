import { relative, sep } from "node:path";
import { type Course, chapterOf, courseRoot, type Exercise, exercisesOf, isOptional } from "../course/course.ts";
import { type Language, parseLanguage } from "../course/language.ts";
import { loadCourse } from "../course/load-course.ts";
import { Problem } from "../platform/problem.ts";
import { Connection } from "../progress/connection.ts";
import { Progress } from "../progress/progress.ts";
import { scaffold } from "../workspace/scaffold.ts";
import type { Upgrade } from "../workspace/starters.ts";
import { locateWorkspace, type Workspace } from "../workspace/workspace.ts";

export type { Standing, Status } from "../progress/progress.ts";

/** One learner at one course: what every command and screen works on. */
export interface Session {
  readonly course: Course;
  readonly workspace: Workspace;
  readonly progress: Progress;
  /** What opening the workspace found that the learner should know. */
  readonly notices: readonly string[];
}

/** Opens the workspace, creating, mending and upgrading it as need be. */
export async function openSession(requestedFolder: string | undefined, language?: Language): Promise<Session> {
  const workspace = locateWorkspace(requestedFolder);
  scaffold(workspace);
  const connection = new Connection(workspace);
  const progress = new Progress(connection);
  const notices = connection.setAside === undefined ? [] : [damageNotice(connection.setAside)];
  return withLanguage({ workspace, progress, notices }, language ?? storedLanguage(progress) ?? "ts");
}

/** The workspace's choice of language, if it has made one. */
export function storedLanguage(progress: Progress): Language | undefined {
  const stored = progress.setting("language");
  return stored === undefined ? undefined : parseLanguage(stored, "The workspace's language");
}

/** The same learner at the course in this language. Its starters are laid the first time. */
export async function withLanguage(session: Omit<Session, "course">, language: Language): Promise<Session> {
  const { workspace, progress } = session;
  const notices = [...session.notices];
  const { course, stamp } = await loadCourse(courseRoot(), language, workspace.cachePath(`course.${language}.json`));
  if (progress.setting(`course-stamp:${language}`) !== stamp) {
    const { layStarters } = await import("../workspace/starters.ts");
    progress.atomically(() => {
      notices.push(...upgradeNotices(layStarters(course, workspace, progress.copies)));
      progress.set(`course-stamp:${language}`, stamp);
    });
  }
  return { course, workspace, progress, notices };
}

/** The exercise that a command means when it names none: the one whose folder holds `cwd`, else the one under way. */
export function currentExercise(session: Session, cwd = process.cwd()): Exercise {
  const all = exercisesOf(session.course);
  const here = relative(session.workspace.folder, cwd).replaceAll(sep, "/");
  const stored = session.progress.setting("current");
  const exercise =
    all.find(({ id }) => `/${here}/`.includes(`/${id}/`)) ??
    all.find(({ id }) => id === stored) ??
    nextExercise(session) ??
    all[0];
  if (!exercise) throw new Problem(`The course in ${session.course.root} has no exercises.`);
  return exercise;
}

/** Where to carry on: the current exercise, or the next if that one is done. */
export function exerciseToResume(session: Session): Exercise {
  const current = currentExercise(session, session.workspace.folder);
  if (session.progress.standing(current.id).status !== "passed") return current;
  return nextExercise(session, current) ?? current;
}

/** The first exercise not yet passed after this one, coming round to any that were skipped. Those in the other language, then the optional ones, come last. */
export function nextExercise({ course, progress }: Session, after?: Exercise): Exercise | undefined {
  const all = exercisesOf(course);
  const standings = progress.standings();
  const start = all.findIndex(({ id }) => id === after?.id) + 1;
  const open = [...all.slice(start), ...all.slice(0, start)].filter(
    ({ id }) => id !== after?.id && standings.get(id)?.status !== "passed",
  );
  return (
    open.find((exercise) => exercise.chapter === after?.chapter && all.indexOf(exercise) >= start) ??
    open.find((exercise) => exercise.language === course.language && !isOptional(chapterOf(course, exercise))) ??
    open.find((exercise) => !isOptional(chapterOf(course, exercise))) ??
    open[0]
  );
}

/** Whether every exercise outside the optional chapters has passed. */
export function hasFinishedCourse({ course, progress }: Session): boolean {
  const standings = progress.standings();
  const required = course.chapters.filter((chapter) => !isOptional(chapter)).flatMap(({ exercises }) => exercises);
  return required.every(({ id }) => standings.get(id)?.status === "passed");
}

function damageNotice(setAside: string): string {
  return (
    `The progress file was damaged, and has been set aside as ${setAside}. ` +
    "Your exercise files are untouched: `learn check --all` rebuilds your progress from them."
  );
}

function upgradeNotices({ refreshed, kept }: Upgrade): string[] {
  const notices: string[] = [];
  if (refreshed.length > 0)
    notices.push(`The course has changed. These untouched starters were refreshed: ${refreshed.join(", ")}.`);
  if (kept.length > 0) {
    notices.push(
      `These starters have changed, but your edited files were kept: ${kept.join(", ")}. ` +
        "`learn reset <exercise>` backs yours up and gives you the new one.",
    );
  }
  return notices;
}
