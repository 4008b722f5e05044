import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { jsonLines, ROOT, temporaryFolder } from "../tool/support/learner.ts";
import { Pty } from "../tool/support/pty.ts";
import { NO_COMPILER, ownShell, QUICK_COMPILER, run, type Shell, Toolchains } from "./toolchain.ts";

const HALF_AN_HOUR = 1_800_000;
const TARBALL = `./beanlings-${JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version}.tgz`;
const VERSION_12 = "node_modules/beanlings/node_modules/.sqlite-12/node_modules/better-sqlite3";

/** Each as docs/using.md has it. */
const ROUTES = [
  { from: "a clone", install: "git clone <url> .", start: "npm start" },
  { from: "a tarball", install: `npm install ${TARBALL}`, start: "npx learn start" },
  { from: "a git URL", install: "npm install --allow-git=root git+<url>", start: "npx learn start" },
  { from: "a global tarball", install: `npm install --global ${TARBALL}`, start: "learn start" },
  { from: "npx", start: `npx --yes --package=${TARBALL} learn start` },
];

const shared = mkdtempSync(join(tmpdir(), "beanlings-install-"));
const toolchains = new Toolchains(shared);
const tarball = join(shared, TARBALL);

/** It starts, grades a wrong and a right answer and uses SQLite, and its workspace has a `learn` and mends its links. */
async function expectToWork(start: string, cwd: string, shell: Shell) {
  const workspace = join(temporaryFolder(), "我的 课程");
  const env = { ...shell, LEARN_WORKSPACE: workspace };
  const pty = new Pty("sh", ["-c", `exec ${start}`], { env, cwd });
  onTestFinished(() => pty.close());
  await pty.shows("Welcome", HALF_AN_HOUR / 6);
  await pty.type("\r", "Before you begin");
  await pty.type("\r", "✗ Not yet");

  const learn = (args: string) => run(`npx --no learn ${args}`, workspace, env);
  const [{ id }] = jsonLines(learn("list --json"));
  const [{ files }] = jsonLines(learn(`solution ${id} --reveal --json`));
  for (const [path, text] of Object.entries(files)) writeFileSync(path, text);
  await pty.shows("✓ Passed");
  await pty.close();
  learn("verify routing/report-reads-primary");

  const types = join(workspace, "node_modules/@types/node");
  unlinkSync(types);
  symlinkSync(join(workspace, "an installation that is gone"), types);
  learn("list");
  expect(run(`"${join(ROOT, "node_modules/.bin/tsc")}"`, workspace, env)).toBe("");
}

async function expectRouteToWork({ install, start }: (typeof ROUTES)[number], shell: Shell) {
  const [folder, prefix] = [join(temporaryFolder(), "我的 C# 100%25"), temporaryFolder()];
  mkdirSync(folder);
  const env = { ...shell, npm_config_prefix: prefix, PATH: `${prefix}/bin:${shell.PATH}` };
  rmSync(join(shared, "cache/_npx"), { recursive: true, force: true });
  if (!install?.includes("<url>")) copyFileSync(tarball, join(folder, basename(tarball)));
  if (install) run(install.replace("<url>", pathToFileURL(ROOT).href), folder, env);
  await expectToWork(start, folder, env);
}

function installedOn(shell: Shell, name: string): string {
  const folder = join(shared, name);
  mkdirSync(folder);
  run(`npm install --prefix . "${tarball}"`, folder, shell);
  return folder;
}

beforeAll(() => void run(`npm pack --pack-destination "${shared}"`, ROOT, ownShell()), HALF_AN_HOUR);
afterAll(() => rmSync(shared, { recursive: true, force: true }), HALF_AN_HOUR);

describe.runIf(process.platform === "linux" && process.arch === "x64")("installed", { timeout: HALF_AN_HOUR }, () => {
  test("by the commands that the manual gives", () => {
    const manual = readFileSync(join(ROOT, "docs/using.md"), "utf8");
    for (const command of ROUTES.flatMap(({ install, start }) => [install ?? start, start]))
      expect(manual).toContain(`\`${command}\``);
  });

  describe.each(["10", "11", "12"])("with no compiler, by npm %s", (npm) => {
    test.each(ROUTES)("from $from", (route) =>
      expectRouteToWork(route, { ...toolchains.shell("24", npm), ...NO_COMPILER }),
    );
  });

  describe("on Node 20", () => {
    // It is compiled once. The routes then find a ready binary, as they do wherever GitHub can be reached.
    const COMPILED = "compiled in C# 100%25";
    const binaries = join(shared, "binaries");
    beforeAll(() => {
      const shell = { ...toolchains.shell("20", "10"), ...QUICK_COMPILER };
      const folder = join(installedOn(shell, COMPILED), VERSION_12);
      const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const archive = join(binaries, `better-sqlite3-v${version}-node-v115-linux-x64.tar.gz`);
      mkdirSync(binaries);
      run(`tar czf "${archive}" build/Release/better_sqlite3.node`, folder, shell);
    }, HALF_AN_HOUR);

    describe.each([
      ["20.19.0", "10"],
      ["20", "11"],
    ])("%s, by npm %s", (node, npm) => {
      const shell = () => ({
        ...toolchains.shell(node, npm),
        ...NO_COMPILER,
        npm_config_better_sqlite3_local_prebuilds: binaries,
      });
      test.each(ROUTES)("from $from", (route) => expectRouteToWork(route, shell()));
    });

    test("and then run on Node 24, with nothing to mend", () =>
      expectToWork("npx learn start", join(shared, COMPILED), toolchains.shell("24", "11")));
  });

  describe("once, and then run", () => {
    let folder: string;
    beforeAll(() => {
      folder = installedOn({ ...toolchains.shell("24", "12"), ...NO_COMPILER }, "C# 100%25");
    }, HALF_AN_HOUR);

    test.each(["22.14.0", "22", "23", "24.0.0", "24.12.0", "24", "25.0.0", "25", "26.0.0", "26"])(
      "on Node %s",
      (node) => expectToWork("npx learn start", folder, toolchains.shell(node, "10")),
    );

    test("with every chapter intact", () => {
      const shell = { ...toolchains.shell("24", "12"), LEARN_WORKSPACE: temporaryFolder() };
      const exercises = jsonLines(run("npx --no learn list --json", folder, shell)).filter(({ optional }) => !optional);
      const lastOfEach = new Map(exercises.map(({ chapter, id }) => [chapter, id]));
      const verify = `learn verify ${[...lastOfEach.values()].join(" ")}`;
      expect(spawnSync(`npx --no ${verify}`, { cwd: folder, env: shell, shell: true, encoding: "utf8" })).toMatchObject(
        { status: 0 },
      );
    });

    test("on a Node that is too old, which is told so", () => {
      expect(() => run("node_modules/.bin/learn doctor", folder, toolchains.shell("18", "10"))).toThrow(
        "needs Node 20.19",
      );
    });
  });

  test("on Nodes that need version 12 of SQLite, each of which is told how to build it", async () => {
    const folder = installedOn(toolchains.shell("24", "11"), "switched");
    for (const [node, cause] of [
      ["22.12.0", "has not been built for Node 22.12.0"],
      ["23.0.0", "was built for another Node"],
    ]) {
      const env = { ...toolchains.shell(node, "10"), ...QUICK_COMPILER, LEARN_WORKSPACE: temporaryFolder() };
      const learn = (command: string) =>
        spawnSync("node_modules/.bin/learn", [command], { cwd: folder, env, encoding: "utf8" });
      expect(learn("doctor")).toMatchObject({ status: 2, stdout: expect.stringContaining(cause) });
      const { status, stderr } = learn("list");
      expect(status).toBe(2);
      const cure = stderr.split("\n").find((line) => line.startsWith("  "));
      expect(() => run(cure, folder, { ...env, ...NO_COMPILER })).toThrow("needs Python, make and a C++ compiler");
      expect(() => run(cure, folder, { ...env, npm_config_nodedir: "/my/headers" })).toThrow("/my/headers");
      // Without a setting, or this machine's, the headers beside Node are found.
      writeFileSync(join(folder, "node_modules/beanlings/.npmrc"), "nodedir=\n");
      run(cure, folder, { ...env, npm_config_nodedir: undefined });
      await expectToWork("npx learn start", folder, env);
    }
  });
});
