import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Course, type Exercise, exercisesOf, isJavaForm } from "../course/course.ts";
import { COURSE_POM } from "../course/exercise-files.ts";
import { createAtomically, writeAtomically } from "../platform/files.ts";
import type { Workspace } from "./workspace.ts";

/**
 * Lets an editor open all Java forms at once. Each is a module of its own, so one that does not compile stops no other.
 * The grader reads none of these files.
 */
export function layMavenProject(course: Course, workspace: Workspace): void {
  const exercises = exercisesOf(course).filter(isJavaForm);
  if (exercises.length === 0) return;
  const modules = exercises.map(({ id }) => `    <module>${id}</module>\n`).join("");
  const parent = readFileSync(COURSE_POM, "utf8").replace("<modules/>", `<modules>\n${modules}  </modules>`);
  writeAtomically(join(workspace.mavenProject, "pom.xml"), parent);
  for (const exercise of exercises) createAtomically(workspace.exercisePath(exercise, "pom.xml"), modulePom(exercise));
}

function modulePom({ id }: Exercise): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<!-- For your editor. Grading uses the course's libraries, whatever is added here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>beanlings</groupId>
    <artifactId>course</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>${id.replace("/", "-")}</artifactId>
</project>
`;
}
