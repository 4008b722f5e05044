import { Problem } from "../platform/problem.ts";
import { readAuthoredText } from "./authored-text.ts";
import { type Course, coursePath, type Exercise, isJavaForm } from "./course.ts";
import { includeJava } from "./java-includes.ts";
import { fallbackNote } from "./language.ts";
import { inLanguage } from "./passages.ts";

export const HINT_COUNT = 3;

const FRONT_MATTER = /^---\n([\s\S]*?)\n---\n/;
const SECTION = /^## (Hint \d|Debrief) *$/m;
const SECTIONS = ["Hint 1", "Hint 2", "Hint 3", "Debrief"];

/** The parts of a task.md, each as Markdown. */
export interface Task {
  readonly text: string;
  readonly hints: readonly string[];
  readonly debrief: string;
}

export function splitFrontMatter(path: string): { frontMatter: string; body: string } {
  const text = readAuthoredText(path);
  const [whole, frontMatter] = FRONT_MATTER.exec(text) ?? [];
  if (whole === undefined || frontMatter === undefined) throw new Problem(`${path} does not start with front matter.`);
  return { frontMatter, body: text.slice(whole.length) };
}

export function readTask(course: Course, exercise: Exercise): Task {
  const path = coursePath(course, exercise, "task.md");
  const body = includeJava(course, inLanguage(splitFrontMatter(path).body, isJavaForm(exercise) ? "java" : "ts"));
  const pieces = body.split(SECTION).map((piece) => piece.trim());
  const headings = pieces.filter((_, index) => index % 2 === 1);
  const texts = pieces.filter((_, index) => index % 2 === 0);
  if (headings.join() !== SECTIONS.join() || texts.includes("")) {
    throw new Problem(`${path} must hold the task, then these sections, none of them empty: ${SECTIONS.join(", ")}.`);
  }
  const note = fallbackNote(course, exercise);
  return {
    text: [note && `*${note}*`, texts[0]].filter(Boolean).join("\n\n"),
    hints: texts.slice(1, -1),
    debrief: texts.at(-1) ?? "",
  };
}
