import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSqlite } from "../../src/platform/sqlite.ts";
import { adding, Learner, newLearner, RIGHT, ROOT, WRONG } from "./support/learner.ts";

const ADD = "demo/add/add.ts";
const PROGRESS = ".learn/progress.db";

async function withOnePass() {
  const learner = await newLearner();
  learner.save(ADD, RIGHT);
  await learner.run("check", "add");
  return learner;
}

test("the workspace type-checks, and has its own learn command", async () => {
  const learner = await newLearner();
  learner.save(ADD, `import { createDatabase } from "beanlings/sandbox";\ncreateDatabase(7);\n${RIGHT}`);
  const options = { cwd: learner.workspace, env: learner.env, encoding: "utf8" };
  const { stdout } = spawnSync(
    process.execPath,
    [join(ROOT, "node_modules/typescript/bin/tsc"), "--pretty", "false"],
    options,
  );
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/add\.ts\(2,16\).*'number' is not assignable/)]);
  expect(spawnSync(process.execPath, ["node_modules/.bin/learn", "list"], options).stdout).toContain("demo/add");
});

test("a folder with someone's files is left as it is", async () => {
  const learner = new Learner();
  mkdirSync(learner.workspace);
  learner.save("package.json", "{}");
  expect(await learner.run("list")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("already holds other files"),
  });
  expect(readdirSync(learner.workspace)).toEqual(["package.json"]);
});

test("a workspace that was moved, or cloned without its links, works", async () => {
  const learner = await withOnePass();
  const elsewhere = join(learner.home, "elsewhere");
  renameSync(learner.workspace, elsewhere);
  learner.workspace = elsewhere;
  for (const ignored of ["node_modules", ".learn/cache"]) rmSync(learner.path(ignored), { recursive: true });
  expect((await learner.statuses())["demo/add"]).toBe("passed");
  expect((await learner.run("check", "add")).status).toBe(0);
});

test("an upgrade refreshes untouched starters, keeps edited ones, and says which", async () => {
  const learner = new Learner();
  const chapter = learner.ownCourse();
  await learner.run("list");
  learner.save(ADD, WRONG);
  writeFileSync(join(chapter, "01-add/starter/add.ts"), adding("return -1;"));
  writeFileSync(join(chapter, "01-add/starter/zero.ts"), "export const ZERO = 0; // new\n");

  const { stderr } = await learner.run("list");
  expect(stderr).toMatch(/refreshed: demo\/add\/zero\.ts[\s\S]*kept: demo\/add\/add\.ts/);
  expect([learner.read(ADD), learner.read("demo/add/zero.ts")]).toEqual([WRONG, expect.stringContaining("// new")]);
  expect((await learner.run("list")).stderr).toBe("");
});

test.each([
  ["overwritten", () => Buffer.from("not a database, but long enough to be taken for one".repeat(9))],
  ["emptied", () => Buffer.alloc(0)],
  ["cut short", (whole: Buffer) => whole.subarray(0, 9000)],
])("a progress file that was %s is set aside, and check --all rebuilds the progress", async (_, damage) => {
  const learner = await withOnePass();
  const damaged = damage(readFileSync(learner.path(PROGRESS)));
  learner.save(PROGRESS, damaged);
  // As in a clone, which has no second copy of the passes.
  rmSync(learner.path(".learn/cache"), { recursive: true });

  const { stderr } = await learner.run("check", "--all");
  const [, setAside] = /set aside as (.*?\.damaged-[\w-]+)/.exec(stderr);
  expect(readFileSync(setAside)).toEqual(damaged);
  expect(await learner.statuses()).toEqual({ "demo/add": "passed", "demo/greet": "todo", "demo/count": "todo" });
});

test("a progress file from a newer version is refused untouched", async () => {
  const learner = await withOnePass();
  const database = new (loadSqlite())(learner.path(PROGRESS));
  database.pragma("user_version = 99");
  database.close();
  const before = readFileSync(learner.path(PROGRESS));
  expect(await learner.run("check", "add")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("newer beanlings"),
  });
  expect(readFileSync(learner.path(PROGRESS))).toEqual(before);
});

test.each(readdirSync(join(ROOT, "test/fixtures/workspaces")))("a workspace of %s opens whole", async (format) => {
  const learner = new Learner();
  cpSync(join(ROOT, "test/fixtures/workspaces", format), learner.workspace, { recursive: true });
  expect(await learner.statuses()).toEqual({ "demo/add": "passed", "demo/greet": "attempted", "demo/count": "todo" });
  expect((await learner.json("hint", "greet"))[0].number).toBe(2);
  expect(learner.read(ADD)).toBe(RIGHT);
  await learner.run("restore", "add");
  expect(learner.read(ADD)).toBe(WRONG);
});

test("two instances create one workspace, and both grade each save", async () => {
  const learner = new Learner();
  const watches = [learner.watch("add"), learner.watch("add")];
  const nextStatuses = () => Promise.all(watches.map(async ({ next }) => (await next()).status));
  expect(await nextStatuses()).toEqual(["failed", "failed"]);
  learner.save(ADD, RIGHT);
  expect(await nextStatuses()).toEqual(["passed", "passed"]);
});

test.runIf(process.platform === "linux")("a full disk gets a clear message", async () => {
  const { status, stderr } = await new Learner().run("check", "add", "--junit", "/dev/full");
  expect([status, stderr]).toEqual([2, expect.stringContaining("The disk is full")]);
});
