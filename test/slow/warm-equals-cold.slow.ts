import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
// The built grader, since it starts its host from a file beside itself.
import { Grader } from "../../dist/grader/grader.js";
import { applyAttempt, readAttempts } from "../../src/course/attempts.ts";
import { exercisesOf, isJavaForm } from "../../src/course/course.ts";
import { readStarter } from "../../src/course/exercise-files.ts";
import { readCourse } from "../../src/course/read-course.ts";
import { createJob } from "../../src/grader/job.ts";
import { solvedFiles } from "../../src/verify/behaviour.ts";
import { ROOT } from "../tool/support/learner.ts";

const course = readCourse(ROOT, "java");

function jobsOf(exercise) {
  const solved = solvedFiles(course, exercise);
  const { mistakes, alternatives } = readAttempts(course, exercise);
  const edited = (attempt) => applyAttempt(solved, attempt, exercise.files[0]);
  return [
    ["the starter", "failed", readStarter(course, exercise)],
    ["the solution", "passed", solved],
    ...mistakes.map((mistake) => [mistake.name, "failed", edited(mistake)]),
    ...alternatives.map((alternative) => [alternative.name, "passed", edited(alternative)]),
  ].map(([name, status, files]) => ({
    name: `${exercise.id}: ${name}`,
    status,
    job: createJob(course, exercise, files),
  }));
}

function shuffled(items, seed) {
  return fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), { seed, numRuns: 1 })[0];
}

/** What differs between any two runs: an identity hash, a proxy's number, a snowflake id, the time that Hikari waited. */
const NEVER_THE_SAME = /@[0-9a-f]{5,8}\b|(?<=proxy)\d+|\b\d{19}|(?<=timed out after )\d+/gi;

/** Grades them in turn on one new grader. */
async function verdictsOf(jobs) {
  const grader = new Grader();
  onTestFinished(() => grader.close());
  const verdicts = {};
  for (const { name, job } of jobs) {
    const { checks, ...verdict } = await grader.grade({ ...job, deadlineSeconds: 120 });
    const shown = { ...verdict, checks: checks.map(({ trace, ...check }) => check) };
    verdicts[name] = JSON.parse(JSON.stringify(shown).replace(NEVER_THE_SAME, ""));
  }
  await grader.close();
  return verdicts;
}

test("every attempt, shuffled on one JVM, gets the verdict that it gets on a new one", {
  timeout: 7_200_000,
}, async () => {
  const byExercise = exercisesOf(course).filter(isJavaForm).map(jobsOf);
  const all = byExercise.flat();
  const onNewJvms = async () => {
    const verdicts = {};
    for (const [seed, jobs] of byExercise.entries()) Object.assign(verdicts, await verdictsOf(shuffled(jobs, seed)));
    return verdicts;
  };
  const [warm, cold] = await Promise.all([verdictsOf(shuffled(all, 12)), onNewJvms()]);
  expect.soft(all.filter(({ name, status }) => warm[name].status !== status).map(({ name }) => name)).toEqual([]);
  for (const { name } of all) expect.soft(warm[name], name).toEqual(cold[name]);
  console.log(`${all.length} attempts of ${byExercise.length} exercises compared`);
});
