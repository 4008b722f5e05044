import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { recording } from "beanlings/check";
import { afterAll, expect, test } from "vitest";
import { locateProgram } from "../../../src/cli/jvm/locating.ts";
import { runProgram } from "../../../src/kit/jvm/run.ts";

const LEARN = fileURLToPath(new URL("../../../bin/learn.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "beanlings-jvm-"));
const classes = { ...recording<Record<string, string>>("jvm/classes-17"), ...recording<object>("jvm/course") };
const bytesOf = (name: string): Buffer => Buffer.from(classes[name] ?? "", "base64");
const printed = recording<Record<string, { out: string; err: string }>>("jvm/programs-17");

afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, bytes: Uint8Array | string = bytesOf(name)): string {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

function learnJvm(...args: string[]): { status: number | null; stdout: string; stderr: string } {
  const { status, stdout, stderr } = spawnSync(process.execPath, [LEARN, "jvm", "--no-jdk", ...args], {
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

test("--run prints what the program prints, and ends with its status", () => {
  const { out, err } = printed.Uncaught ?? {};
  expect(learnJvm(write("Uncaught.class"), "--run")).toEqual({ status: 1, stdout: out, stderr: err });
});

test("flags go to the JVM and the other words to main", () => {
  const { status, stdout } = learnJvm("--run", "-Xmx32m", write("Ageing.class"), "-Xlog:gc", "3", "1");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^GC\(0\) Pause Full \(System.gc\(\)\)[\s\S]*\n3\n$/);
});

test("a wrong flag is named, with status 2", () => {
  expect(learnJvm(write("Loops.class"), "-Xmx")).toMatchObject({ status: 2, stderr: expect.stringContaining("-Xmx:") });
});

test("other classes are found beside the file, and a missing one is named", () => {
  const program = locateProgram(write("Resources.class"));
  expect(runProgram(program).outcome).toMatchObject({ message: expect.stringContaining("Resources$Handle.class") });
  write("Resources$Handle.class");
  expect(runProgram(program).out).toBe(printed.Resources?.out);
});

test("what is not a usable class file is refused with its cause", () => {
  const loops = bytesOf("Loops.class");
  const future = Buffer.from(loops);
  future[7] = 99;
  mkdirSync(join(folder, "out"));
  expect(() => locateProgram(write("Text.class", "class Main {}"))).toThrow(/magic number/);
  expect(() => locateProgram(write("Empty.class", ""))).toThrow(/empty/);
  expect(() => locateProgram(write("Short.class", loops.subarray(0, 200)))).toThrow(/truncated/);
  expect(() => locateProgram(write("Future.class", future))).toThrow(/version 99/);
  expect(() => locateProgram(join(folder, "Absent.class"))).toThrow(/no file/);
  expect(() => locateProgram(join(folder, "out"))).toThrow(/not a file/);
  expect(runProgram(locateProgram(write("Coupon.class"))).outcome).toMatchObject({
    message: expect.stringContaining("no main method"),
  });
});

test("a source file needs a JDK, and the message says so", () => {
  const command = [LEARN, "jvm", write("Main.java", "class Main {}")];
  const env = { ...process.env, JAVA_HOME: folder };
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", env });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/Main.java needs a JDK/) });
});
