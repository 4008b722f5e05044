import { type Course, courseRoot, type Exercise, exercisesOf, isOptional } from "../../course/course.ts";
import { findExercises } from "../../course/find.ts";
import { unmetRequirements } from "../../course/requirements.ts";
import { Problem } from "../../platform/problem.ts";
import { STATUS_MARKS } from "../../tui/text/marks.ts";
import { safe } from "../../tui/text/safe.ts";
import { type Define, EXIT, languageFor, wantsJson } from "../command.ts";
import { print, printJson, warn } from "../output.ts";

export const define: Define = (program) => {
  const command = program
    .command("verify [chapter-or-exercise...]")
    .description("for authors: prove that starters fail, solutions pass and mistakes are caught")
    .option("--quick", "grade only each starter and solution");
  command.action(async (names: string[], { quick = false }: { quick?: boolean }) => {
    const [{ readCourse }, { verifyExercises }] = await Promise.all([
      import("../../course/read-course.ts"),
      import("../../verify/verify.ts"),
    ]);
    const course = readCourse(courseRoot(), languageFor(command));
    const exercises =
      names.length === 0 ? wholeCourse(course) : [...new Set(names.flatMap((name) => findExercises(course, name)))];
    const unmet = unmetRequirements(exercises);
    if (unmet !== undefined) throw new Problem(unmet);
    let failed = 0;
    await verifyExercises(course, exercises, quick, (verification) => {
      const { id, ok, mistakes, alternatives, problems } = verification;
      if (!ok) failed += 1;
      if (wantsJson(command)) return printJson(verification);
      print(`${STATUS_MARKS[ok ? "passed" : "failed"]} ${id}  (mistakes: ${mistakes}, alternatives: ${alternatives})`);
      for (const problem of problems) print(`  - ${safe(problem).replaceAll("\n", "\n      ")}`);
    });
    if (!wantsJson(command)) print(`${exercises.length - failed} of ${exercises.length} exercises verified`);
    process.exitCode = failed === 0 ? EXIT.done : EXIT.notPassed;
  });
};

/** Every exercise that has a form in the course's language. */
function wholeCourse(course: Course): Exercise[] {
  for (const { id } of course.language === "ts" ? course.chapters.filter(isOptional) : [])
    warn(`${id} is optional, and is verified only by name: learn verify ${id}`);
  return exercisesOf(course).filter(({ language }) => language === course.language);
}
