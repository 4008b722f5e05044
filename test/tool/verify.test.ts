import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Learner, RIGHT, WRONG } from "./support/learner.ts";

test("a sound exercise is verified, with its counts", async () => {
  expect(await new Learner().json("verify", "add")).toEqual([
    { id: "demo/add", ok: true, mistakes: 2, alternatives: 1, problems: [] },
  ]);
});

test("a quick verification grades the starter and the solution, and no attempt", async () => {
  const learner = new Learner();
  const folder = join(learner.ownCourse(), "01-add");
  writeFileSync(join(folder, "starter/add.ts"), RIGHT);
  writeFileSync(join(folder, "solution/add.ts"), WRONG);
  expect(await learner.json("verify", "add", "--quick")).toMatchObject([
    {
      mistakes: 0,
      alternatives: 0,
      problems: [expect.stringMatching(/^the starter/), expect.stringMatching(/^the solution/)],
    },
  ]);
});

test.each([
  ["starter/add.ts", "return 0", "return a + b", /the starter should load and fail/],
  ["solution/add.ts", "): number", "): string", /the solution has a type error/],
  ["attempts.yaml", "a * b", "b + a", /"multiplies" should fail on/],
  ["attempts.yaml", "replace: b + a", "replace: b - a", /"the other way round" should pass/],
  ["task.md", "## Hint 2", "## Tip", /Hint 2/],
])("verify objects when %s has %j changed to %j", async (file, before, after, problem) => {
  const learner = new Learner();
  const path = join(learner.ownCourse(), "01-add", file);
  writeFileSync(path, readFileSync(path, "utf8").replace(before, after));
  expect(await learner.run("verify", "add")).toMatchObject({ status: 1, stdout: expect.stringMatching(problem) });
});
