import { readAttempts } from "../course/attempts.ts";
import { type Course, type Exercise, isJavaForm } from "../course/course.ts";
import type { Grader } from "../grader/grader.ts";
import { gradeSideBySide } from "../grader/side-by-side.ts";
import { Problem } from "../platform/problem.ts";
import { behaviourProblems } from "./behaviour.ts";
import { textProblems } from "./texts.ts";
import { typeProblems } from "./types.ts";

const MIN_MISTAKES = 2;

export interface Verification {
  readonly id: string;
  readonly ok: boolean;
  /** How many were graded. */
  readonly mistakes: number;
  readonly alternatives: number;
  readonly problems: readonly string[];
}

/**
 * The authors' check. Reports each exercise in order, as soon as it is known.
 *
 * @param isQuick whether to grade only the starter and the solution
 */
export async function verifyExercises(
  course: Course,
  exercises: readonly Exercise[],
  isQuick: boolean,
  report: (verification: Verification) => void,
): Promise<void> {
  const types = await typeProblems(
    course,
    exercises.filter((exercise) => !isJavaForm(exercise)),
  );
  const verify = (exercise: Exercise, grader: Grader): Promise<Verification> =>
    verifyExercise(course, exercise, grader, isQuick, types.get(exercise) ?? []);
  await gradeSideBySide(exercises, verify, report);
}

async function verifyExercise(
  course: Course,
  exercise: Exercise,
  grader: Grader,
  isQuick: boolean,
  types: readonly string[],
): Promise<Verification> {
  const problems = [...textProblems(course, exercise), ...types];
  let counts = { mistakes: 0, alternatives: 0 };
  try {
    const written = readAttempts(course, exercise);
    if (written.mistakes.length < MIN_MISTAKES) problems.push(`attempts.yaml needs at least ${MIN_MISTAKES} mistakes`);
    const attempts = isQuick ? { mistakes: [], alternatives: [] } : written;
    counts = { mistakes: attempts.mistakes.length, alternatives: attempts.alternatives.length };
    problems.push(...(await behaviourProblems(course, exercise, attempts, grader)));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    problems.push(error.message);
  }
  return { id: exercise.id, ok: problems.length === 0, ...counts, problems };
}
