import { type Exercise, isOptional } from "../course/course.ts";
import type { Grader } from "../grader/grader.ts";
import type { Session } from "../session/session.ts";
import type { Shell } from "./screen.ts";
import { bar } from "./text/layout.ts";

/** What the course's screens share, and the ways from one to another. */
export interface App {
  readonly session: Session;
  readonly grader: Grader;
  readonly shell: Shell;
  openExercise(exercise: Exercise): void;
  /** Stores the other language as the workspace's choice, and opens this exercise in it. */
  switchLanguage(at: Exercise): void;
  openMap(at: Exercise): void;
  openLesson(id: string): void;
  openHelp(): void;
  openReview(): void;
  openFinale(): void;
}

/** For a header's corner. An optional chapter counts once one of its exercises has passed. */
export function courseProgress({ course, progress }: Session): string {
  const standings = progress.standings();
  const hasPassed = ({ id }: Exercise): boolean => standings.get(id)?.status === "passed";
  const counted = course.chapters
    .filter((chapter) => !isOptional(chapter) || chapter.exercises.some(hasPassed))
    .flatMap(({ exercises }) => exercises);
  const passed = counted.filter(hasPassed).length;
  return `${bar(passed, counted.length, 10)} ${passed}/${counted.length}`;
}
