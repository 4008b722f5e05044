// What a learner's own computer brings: odd folder names, a file browser's litter, an editor.
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { copyFolder, listFiles, makeFolder, mendLink, removePath } from "../../src/platform/files.ts";
import { adding, eventually, Learner, newLearner, RIGHT, ROOT, temporaryFolder } from "./support/learner.ts";
import { startCourse } from "./support/terminal.ts";

const ADD = "demo/add/add.ts";
const ODD_NAME = process.platform === "win32" ? "C# 100%25 书" : "C# 100%25 书?";

/** A copy of the built package. Hard links make it quickly, where both folders are on one disk. */
function installIn(folder: string): string {
  for (const part of ["bin", "dist", "node_modules"]) {
    for (const file of listFiles(join(ROOT, part), (name) => name.startsWith(".vite") || name === ".bin")) {
      const [source, copy] = [join(ROOT, part, file), join(folder, part, file)];
      makeFolder(dirname(copy));
      try {
        linkSync(source, copy);
      } catch {
        copyFileSync(source, copy);
      }
    }
  }
  copyFileSync(join(ROOT, "package.json"), join(folder, "package.json"));
  return join(folder, "bin/learn.js");
}

test("grades and serves with # and % in the paths of the installation, the workspace and the temporary folder", async () => {
  const learner = new Learner();
  const odd = join(learner.home, ODD_NAME);
  learner.program = installIn(join(odd, "node_modules/beanlings"));
  learner.workspace = join(odd, "workspace");
  Object.assign(learner.extraEnv, { TMPDIR: odd, TEMP: odd });
  writeFileSync(
    join(learner.ownCourse(), "01-add/serve.ts"),
    `import { serving } from "beanlings/check/web";
     import { startContext } from "beanlings/spring";
     export const serve = () => serving(startContext([]));`,
  );
  await learner.run("list");

  learner.save(ADD, adding('throw new RangeError("too low");'));
  const [failed] = await learner.json("check", "add");
  expect(failed.checks[0]).toMatchObject({ message: "RangeError: too low\ndemo/add/add.ts:2" });
  learner.save(ADD, `import "beanlings/sandbox";\n${RIGHT}`);
  expect(await learner.json("check", "add")).toMatchObject([{ status: "passed" }]);
  expect(await learner.run("verify", "add")).toMatchObject({ status: 0 });
  const { seen } = learner.launch(["serve", "add", "--port", "0"]);
  await eventually(() => expect(seen.stdout + seen.stderr).not.toBe(""));
  expect(seen).toMatchObject({ stdout: expect.stringContaining("Serving demo/add"), stderr: "" });
});

test("a temporary folder that is missing is named", async () => {
  const learner = await newLearner();
  const missing = join(learner.home, "gone");
  Object.assign(learner.extraEnv, { TMPDIR: missing, TEMP: missing });
  const { status, stderr } = await learner.run("check", "add");
  expect([status, stderr]).toEqual([2, expect.stringContaining(`The temporary folder ${missing} cannot be used`)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a file browser's litter, in the course or the workspace, is no part of an exercise", async () => {
  const learner = new Learner();
  const chapter = learner.ownCourse();
  const scatter = (folder: string) => {
    mkdirSync(folder, { recursive: true });
    for (const name of [".DS_Store", "._add.ts", "Thumbs.db", "desktop.ini"])
      writeFileSync(join(folder, name), Buffer.from([0, 0, 0, 1, 0xff, 0x81]));
  };
  for (const folder of ["..", ".", "01-add", "01-add/starter", "01-add/solution"]) scatter(join(chapter, folder));
  scatter(learner.workspace);
  expect(await learner.run("list")).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(learner.path("demo/add"))).toEqual(["add.ts", "zero.ts"]);

  scatter(learner.path("demo/add"));
  learner.save(ADD, RIGHT);
  expect(await learner.json("check", "add")).toMatchObject([{ status: "passed" }]);
  expect(await learner.run("verify", "add")).toMatchObject({ status: 0 });
});

test("removing a folder follows no link in it, and a broken link is mended", () => {
  const [source, copy, link] = ["源", "副本", "链接"].map((name) => join(temporaryFolder(), name));
  mkdirSync(join(source, "inner"), { recursive: true });
  writeFileSync(join(source, "inner/书.db"), "kept");
  copyFolder(source, copy);
  expect(readFileSync(join(copy, "inner/书.db"), "utf8")).toBe("kept");

  mendLink(join(copy, "outward"), source, "junction");
  mendLink(link, copy, "junction");
  removePath(copy);
  removePath(copy);
  expect(existsSync(copy)).toBe(false);
  mendLink(link, source, "junction");
  expect(listFiles(link)).toEqual(["inner/书.db"]);
});

test.each([undefined, "staging"])(
  "the editor gets the learner's own environment, with NODE_ENV %s",
  async (NODE_ENV) => {
    const learner = await newLearner();
    const [editor, note] = [join(learner.home, "editor.cjs"), join(learner.home, "environment.json")];
    writeFileSync(editor, `require("fs").writeFileSync(${JSON.stringify(note)}, JSON.stringify(process.env));`);
    const fromNpm = { npm_execpath: "npm-cli.js", npm_config_prefix: "/usr", npm_lifecycle_event: "start" };
    Object.assign(learner.extraEnv, fromNpm, { NODE_ENV, VISUAL: `"${process.execPath}" "${editor}"`, MINE: "kept" });
    const pty = await startCourse(learner);
    pty.process.write("e");
    const seen = await eventually(() => JSON.parse(readFileSync(note, "utf8")));
    expect([seen.NODE_ENV, seen.MINE]).toEqual([NODE_ENV, "kept"]);
    expect(Object.keys(fromNpm).filter((name) => name in seen)).toEqual([]);
  },
);
