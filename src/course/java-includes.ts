import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles } from "../platform/files.ts";
import { Problem } from "../platform/problem.ts";
import { readAuthoredText } from "./authored-text.ts";
import { type Course, exercisesOf, JAVA_FOLDER } from "./course.ts";
import { fileNamed } from "./exercise-files.ts";
import { excerptOf } from "./java-excerpts.ts";

const INCLUDE = /^```(\w+) include=([^/\s]+)\/([^#\s]+)(?:#(\S+))? *\n+```$/gm;

/** Fills each empty `include=` fence with its source, from java/reference/ or from an exercise's Java form. */
export function includeJava(course: Course, markdown: string): string {
  return markdown.replace(INCLUDE, (_, language: string, place: string, file: string, parts?: string) => {
    const folder = folderOf(course, place);
    const path = fileNamed(listFiles(folder), file);
    if (path === undefined) throw new Problem(`No file, or more than one, in ${folder} ends with ${file}.`);
    const code = excerptOf(readAuthoredText(join(folder, path)), parts?.split(",") ?? [], `${place}/${file}`);
    return `\`\`\`${language}\n${code}\n\`\`\``;
  });
}

/** Java that was typed into Markdown has never met a compiler. */
export function hasTypedJava(markdown: string): boolean {
  return /^\s*```java\b/m.test(markdown.replace(INCLUDE, ""));
}

/** @param place a reference module, or `starter:`, `solution:` or `fixtures:` with an exercise's short name */
function folderOf(course: Course, place: string): string {
  const [part = "", name] = place.split(":");
  if (name === undefined) {
    // A course of someone's own, under LEARN_COURSE, may keep its modules directly in java/.
    const reference = join(course.root, "java", "reference");
    return join(existsSync(reference) ? reference : dirname(reference), place, "src");
  }
  const exercise = exercisesOf(course).find(({ id }) => id.endsWith(`/${name}`));
  if (!exercise) throw new Problem(`include=${place} names no exercise.`);
  return join(course.root, "exercises", exercise.folder, exercise.languages.includes("ts") ? JAVA_FOLDER : "", part);
}
