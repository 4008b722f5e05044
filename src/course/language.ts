import { Problem } from "../platform/problem.ts";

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
