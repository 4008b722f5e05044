import { z } from "zod";
import { readAuthoredText } from "./authored-text.ts";
import { parseAuthoredYaml } from "./authored-yaml.ts";
import { type Chapter, type Course, coursePath, isJavaForm } from "./course.ts";
import { lessonId } from "./lessons.ts";
import { inLanguage } from "./passages.ts";

const MIN_QUESTIONS = 5;

const text = z.union([z.string().min(1), z.number(), z.boolean()]).transform(String);
const questionsSchema = z
  .array(z.strictObject({ id: text, lesson: text, ask: text, right: text, wrong: z.array(text).min(2), why: text }))
  .min(MIN_QUESTIONS)
  .refine((questions) => new Set(questions.map(({ id }) => id)).size === questions.length, "ids must be unique");

export interface Question {
  /** `chapter/name`. */
  readonly id: string;
  readonly lesson: string;
  readonly ask: string;
  readonly right: string;
  readonly wrong: readonly string[];
  readonly why: string;
}

export function readQuestions(course: Course, chapter: Chapter): Question[] {
  const path = coursePath(course, chapter, "review.yaml");
  const text = inLanguage(readAuthoredText(path), chapter.exercises.some(isJavaForm) ? "java" : "ts");
  return parseAuthoredYaml(text, questionsSchema, path).map((question) => ({
    ...question,
    id: `${chapter.id}/${question.id}`,
    lesson: lessonId(chapter.id, question.lesson),
  }));
}
