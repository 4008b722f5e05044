import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { adding, Learner, newLearner, RIGHT, WRONG } from "./support/learner.ts";

const ADD = "demo/add/add.ts";

test("list gives each exercise with its files, the main one first", async () => {
  const learner = new Learner();
  const [first, ...rest] = await learner.json("list");
  expect(first).toEqual({
    id: "demo/add",
    chapter: "demo",
    title: "Add two numbers",
    kind: "write",
    status: "todo",
    languages: ["ts"],
    passedIn: [],
    files: [learner.path(ADD), learner.path("demo/add/zero.ts")],
  });
  expect(rest.map(({ id }) => id)).toEqual(["demo/greet", "demo/count"]);
});

test("check exits with 1 and then 0, and a pass is for good", async () => {
  const learner = await newLearner();
  learner.save(ADD, WRONG);
  const failed = await learner.run("check", "add");
  expect([failed.status, failed.stdout]).toEqual([1, expect.stringContaining("The sum should be 5, but is 6.")]);
  expect((await learner.statuses())["demo/add"]).toBe("attempted");

  learner.save(ADD, RIGHT);
  expect((await learner.run("check", "add")).status).toBe(0);
  learner.save(ADD, WRONG);
  expect(await learner.json("check", "add")).toMatchObject([
    { id: "demo/add", status: "failed", checks: [{ status: "passed" }, { status: "failed" }] },
  ]);
  expect((await learner.statuses())["demo/add"]).toBe("passed");
});

test("type errors come beside the verdict and do not change it", async () => {
  const learner = await newLearner();
  learner.save(ADD, adding("const sum: string = a + b;\n  return a + b;"));
  const { status, stdout } = await learner.run("check", "add");
  expect(status).toBe(0);
  expect(stdout).toMatch(/1 type error[\s\S]*not assignable[\s\S]*add\.ts:2/);
});

test.each([
  [["check", "ad"], "Did you mean demo/add?"],
  [["list", "deme"], "Did you mean demo?"],
  [["hint", "demo"], "is a chapter"],
  [["chek"], "unknown command"],
  [["list", "--fast"], "unknown option"],
  [["check", "add", "--all"], "not both"],
  [["reset", "add"], "--yes"],
  [["restore", "add"], "nothing to restore"],
  [["restore", "add", "--backup", "last"], "takes a number"],
])("learn %j is wrong usage", async (args, advice) => {
  expect(await new Learner().run(...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(advice),
  });
});

test("hints come one at a time", async () => {
  const learner = new Learner();
  const numbers = [];
  for (let asked = 0; asked < 4; asked += 1) numbers.push((await learner.json("hint", "add"))[0].hints.length);
  expect(numbers).toEqual([1, 2, 3, 3]);
});

test("the solution and the debrief wait for a pass, or the solution for --reveal", async () => {
  const learner = await newLearner();
  expect(await learner.run("solution", "add")).toMatchObject({ status: 1, stdout: "" });
  expect((await learner.run("lesson", "add")).stdout).not.toContain("why it works");
  expect((await learner.run("solution", "add", "--reveal")).stdout).toContain("-   return 0;\n+   return a + b;");

  learner.save(ADD, RIGHT);
  await learner.run("check", "add");
  expect(await learner.json("solution", "add")).toEqual([{ id: "demo/add", files: { [learner.path(ADD)]: RIGHT } }]);
  expect((await learner.run("lesson", "add")).stdout).toMatch(/int add\(int a[\s\S]*Task: Add two[\s\S]*why it works/);
});

test("reset keeps a backup that a second reset does not bury", async () => {
  const learner = await newLearner();
  const starter = learner.read(ADD);
  learner.save(ADD, WRONG);
  await learner.run("reset", "add", "--yes");
  await learner.run("reset", "add", "--yes");
  expect(learner.read(ADD)).toBe(starter);

  learner.save(ADD, RIGHT);
  await learner.run("restore", "add");
  expect(learner.read(ADD)).toBe(WRONG);
  expect(await learner.json("restore", "add", "--list")).toHaveLength(2);
  await learner.run("restore", "add");
  expect(learner.read(ADD)).toBe(RIGHT);
});

test("a deleted file is named, and comes back as it was last graded", async () => {
  const learner = await newLearner();
  learner.save(ADD, WRONG);
  await learner.run("check", "add");
  rmSync(learner.path("demo/add"), { recursive: true });
  expect((await learner.json("check", "add"))[0]).toMatchObject({
    status: "error",
    message: expect.stringContaining("learn restore demo/add"),
  });
  await learner.run("restore", "add");
  expect(learner.read(ADD)).toBe(WRONG);
});

test("the JUnit report is well-formed whatever the learner's code throws", async () => {
  const learner = await newLearner();
  const report = join(learner.home, "reports/junit.xml");
  learner.save(ADD, adding(String.raw`throw new Error("</failure> & \u001b[2J \u0000");`));
  const { status } = await learner.run("check", "--all", "--junit", report);
  const { root } = parseXml(readFileSync(report, "utf8"));
  expect([status, root.attributes]).toMatchObject([1, { tests: "5", failures: "5" }]);
  expect(root.text).toContain(String.raw`</failure> & \x1b[2J`);
  expect(await learner.statuses()).toEqual({ "demo/add": "attempted", "demo/greet": "todo", "demo/count": "todo" });
});

test("a command inside an exercise's folder means that workspace and exercise", async () => {
  const learner = await newLearner();
  learner.extraEnv.LEARN_WORKSPACE = undefined;
  const { stdout } = await learner.launch(["lesson"], learner.path("demo/greet")).ended;
  expect(stdout).toContain(learner.path("demo/greet/answers.yml"));
});

test("a closed pipe ends a command quietly", async () => {
  const { child, ended } = new Learner().launch(["watch", "add"]);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("doctor finds a sound set-up sound", async () => {
  const diagnoses = await new Learner().json("doctor");
  expect(diagnoses.filter(({ status }) => status === "problem")).toEqual([]);
  expect(diagnoses).toContainEqual(expect.objectContaining({ name: "Grader", status: "ok" }));
});
