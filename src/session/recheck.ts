import { type Exercise, isOptional } from "../course/course.ts";
import { readStarter } from "../course/exercise-files.ts";
import { unmetRequirements } from "../course/requirements.ts";
import { holdsText, readRawFiles } from "../workspace/learner-files.ts";
import type { Session } from "./session.ts";

export interface Selection {
  readonly exercises: Exercise[];
  /** A sentence for each optional chapter that is not among them. */
  readonly leftOut: string[];
}

/** The whole course. An optional chapter counts once the learner has begun it, and only where it can run. */
export function exercisesToRecheck(session: Session): Selection {
  const selection: Selection = { exercises: [], leftOut: [] };
  for (const chapter of session.course.chapters) {
    const isUnbegun = isOptional(chapter) && chapter.exercises.every((exercise) => isUntouched(session, exercise));
    const reason = isUnbegun
      ? `The optional chapter ${chapter.id} is left out: you have not begun it.`
      : unmetRequirements(chapter.exercises);
    if (reason === undefined) selection.exercises.push(...chapter.exercises);
    else selection.leftOut.push(reason);
  }
  return selection;
}

function isUntouched({ course, workspace }: Session, exercise: Exercise): boolean {
  const present = readRawFiles(workspace, exercise, exercise.files);
  return Object.entries(readStarter(course, exercise)).every(([file, text]) => holdsText(present.get(file), text));
}
