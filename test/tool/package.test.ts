import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../../src/platform/files.ts";
import { ROOT } from "./support/learner.ts";

const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
const { packages } = JSON.parse(read("package-lock.json"));

function sourcesThatMatch(folder: string, pattern: RegExp): string[] {
  return listFiles(join(ROOT, folder))
    .map((file) => `${folder}/${file}`)
    .filter((file) => /\.tsx?$/.test(file) && pattern.test(read(file)));
}

test.each(["vitest", "vite", "rolldown", "ink"])(
  "%s is pinned, since an installed package has no lock file",
  (name) => {
    expect(JSON.parse(read("package.json")).dependencies[name]).toBe(packages[`node_modules/${name}`].version);
  },
);

test("no dependency runs anything as it is installed", () => {
  const withScripts = Object.keys(packages).filter(
    (path) => packages[path].hasInstallScript && !packages[path].optional,
  );
  expect(withScripts).toEqual([""]);
  const cure = 'npm drops "gypfile": false when it rewrites the lock file, and then runs node-gyp. Put it back.';
  expect(packages["node_modules/better-sqlite3-13"].gypfile, cure).toBe(false);
});

test("only the driver loads better-sqlite3, whose version depends on the Node", () => {
  const loads = /^import (?!type ).*"better-sqlite3|require\w*\("better-sqlite3/m;
  expect(["src", "test", "bench"].flatMap((folder) => sourcesThatMatch(folder, loads))).toEqual([]);
});

test("removePath and copyFolder stand in for rmSync and cpSync, which fail under some Windows user names", () => {
  const callers = sourcesThatMatch("src", /\b(rm|cp)Sync\(/);
  expect(callers).toEqual([]);
});
