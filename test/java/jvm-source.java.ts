import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const LEARN = fileURLToPath(new URL("../../bin/learn.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "beanlings-jvm-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function write(path: string, source: string): string {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), source);
  return path;
}

function learnJvm(...args: string[]): { status: number | null; stdout: string; stderr: string } {
  const command = [LEARN, "jvm", "--run", ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
  return { status, stdout, stderr };
}

const main = (body: string): string => `public static void main(String[] args) { ${body} }`;

test("a source file is compiled with those that it uses, and no class file is left", () => {
  write("src/shop/till/Till.java", 'package shop.till; public class Till { public static String sign = "€"; }');
  const body = main("System.out.println(shop.till.Till.sign + args[0]);");
  const path = write("src/shop/Main.java", `package shop;\nclass Main { ${body} }`);
  expect(learnJvm(path, "5")).toEqual({ status: 0, stdout: "€5\n", stderr: "" });
  expect(readdirSync(join(cwd, "src/shop")).sort()).toEqual(["Main.java", "till"]);
});

test("main may be in a class that is not named after the file", () => {
  const path = write("Notes.java", `class Notes {} class Demo { ${main("System.out.print(1);")} }`);
  expect(learnJvm(path).stdout).toBe("1");
});

test("what cannot be run is refused with its cause", () => {
  const refusal = (text: RegExp) => ({ status: 2, stdout: "", stderr: expect.stringMatching(text) });
  const broken = write("Broken.java", `class Broken {\n${main("int x = y;")} }`);
  expect(learnJvm(broken)).toEqual(refusal(/does not compile[\s\S]*Broken.java:2: error: cannot find symbol/));
  expect(learnJvm(write("Empty.java", ""))).toEqual(refusal(/declares no class/));
  expect(learnJvm(write("Idle.java", "class Idle {}"))).toEqual(refusal(/no main method/));
});

test("the program has the JDK's classes and standard input, unless --no-jdk is given", () => {
  const body = main("System.out.print(new java.util.Scanner(System.in).tokens().count());");
  const command = [LEARN, "jvm", "--run", write("Words.java", `class Words { ${body} }`)];
  expect(spawnSync(process.execPath, command, { cwd, encoding: "utf8", input: "a b\nc" }).stdout).toBe("3");
  expect(learnJvm("--no-jdk", "Words.java")).toMatchObject({ status: 2, stderr: expect.stringContaining("Scanner") });
});
