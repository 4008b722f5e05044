import { expect, test } from "vitest";
import { Learner, ROOT } from "./support/learner.ts";

test("without a JDK and Maven, real-java is listed as optional and says what is missing", async () => {
  const learner = new Learner();
  learner.course = ROOT;
  learner.extraEnv.PATH = learner.home;
  const exercises = await learner.json("list", "real-java");
  expect(exercises.map(({ optional }) => optional)).toEqual([true, true, true, true]);
  expect(await learner.run("check", exercises[0].id)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs a JDK.* and Maven/),
  });
  expect((await learner.run("doctor")).status).toBe(0);
});
