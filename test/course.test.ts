import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { test } from "vitest";
import { isOptional } from "../src/course/course.ts";
import { readCourse } from "../src/course/read-course.ts";
import { jsonLines, LEARN, ROOT } from "./tool/support/learner.ts";

const TEN_MINUTES = 600_000;
const chapters = readCourse(ROOT).chapters.filter((chapter) => !isOptional(chapter));

/** Chapters run side by side, with one grader each. The deadline is generous, so that a busy machine fails none. */
const env = { ...process.env, LEARN_COURSE: ROOT, LEARN_GRADERS: "1", LEARN_DEADLINE_SECONDS: "60" };

/** Mistakes and alternatives are three quarters of the work, so they are graded on request, as .ci/run does. */
const depth = process.env.TEST_EVERY_ATTEMPT ? [] : ["--quick"];

test.concurrent.for(chapters)("learn verify $id", { timeout: TEN_MINUTES }, async (chapter, { expect, signal }) => {
  const args = [LEARN, "verify", chapter.id, ...depth, "--lang", "ts", "--json"];
  const { stdout } = spawn(process.execPath, args, { env, signal, stdio: ["ignore", "pipe", "inherit"] });
  const verifications = jsonLines(await text(stdout));
  expect(verifications.filter(({ ok }) => !ok)).toEqual([]);
  expect(verifications).toHaveLength(chapter.exercises.length);
});
