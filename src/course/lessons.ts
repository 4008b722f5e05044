import { join } from "node:path";
import { readAuthoredText } from "./authored-text.ts";
import { type Course, exercisesOf, isJavaForm } from "./course.ts";
import { includeJava } from "./java-includes.ts";
import type { Language } from "./language.ts";
import { inLanguage } from "./passages.ts";

/** The one-screen Java-to-TypeScript key that opens the course. */
export const TYPESCRIPT_KEY = "typescript-key";

/** Its counterpart for those who answer in Java: the Maven project, and the debugger. */
export const JAVA_PROJECT = "java-project";

/** Authors leave out the chapter when they name one of its own lessons. */
export function lessonId(chapter: string, name: string): string {
  return name.includes("/") ? name : `${chapter}/${name}`;
}

export function lessonPath(course: Course, id: string): string {
  return join(course.root, "lessons", `${id}.md`);
}

/** A lesson speaks the language in which its exercises are answered. */
export function languageOfLesson(course: Course, id: string): Language {
  return exercisesOf(course).some((exercise) => exercise.lesson === id && isJavaForm(exercise)) ? "java" : "ts";
}

export function readLesson(course: Course, id: string): string {
  return includeJava(course, inLanguage(readAuthoredText(lessonPath(course, id)), languageOfLesson(course, id)));
}
