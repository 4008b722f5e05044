import { Problem } from "../platform/problem.ts";
import type { Chapter, Course, Exercise } from "./course.ts";

export const LANGUAGES = ["ts", "java"] as const;
export type Language = (typeof LANGUAGES)[number];

export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = { ts: "TypeScript", java: "Java" };

/** @param origin where the name came from, for the complaint: "--lang" */
export function parseLanguage(name: string, origin: string): Language {
  const spelt = name.trim().toLowerCase();
  const language = LANGUAGES.find((each) => each === spelt || LANGUAGE_NAMES[each].toLowerCase() === spelt);
  if (language === undefined) throw new Problem(`${origin} takes java or ts, not "${name}".`);
  return language;
}

/** The language that `--lang` or LEARN_LANG picks for this run, if either does. */
export function requestedLanguage(flag: string | undefined): Language | undefined {
  if (flag !== undefined) return parseLanguage(flag, "--lang");
  return process.env.LEARN_LANG ? parseLanguage(process.env.LEARN_LANG, "LEARN_LANG") : undefined;
}

/** What follows a chapter's title, if anything sets it apart. */
export function remarkOn(course: Course, chapter: Chapter): string {
  if (chapter.language !== undefined) return " (optional)";
  return chapter.exercises.some(({ language }) => language === course.language) ? "" : " (in TypeScript)";
}

/** What a learner of Java is told of an exercise that has no Java form. */
export function fallbackNote(course: Course, exercise: Exercise): string | undefined {
  if (course.language === "ts" || exercise.language === "java") return undefined;
  return "This exercise has no Java form, so it is answered in TypeScript. `learn lesson typescript-key` has the little that you need.";
}
