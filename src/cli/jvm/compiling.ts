import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { JVM_FLAGS, runTool } from "../../grader/java/tool-run.ts";
import type { Program } from "../../kit/jvm/machine.ts";
import { parse } from "../../kit/jvm/runtime/method-area.ts";
import { findJdk } from "../../platform/java-tools.ts";
import { errorMessage, Problem } from "../../platform/problem.ts";
import { createScratchFolder, removeScratchFolder } from "../../platform/scratch.ts";
import { sourcesAround } from "./locating.ts";

const NEWEST_RELEASE = 25;

/** Compiles a source file, and the others that it uses, with the installed JDK. It leaves no class file behind. */
export async function compileProgram(path: string): Promise<Pick<Program, "classPath" | "mainClass" | "sourceOf">> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Problem(`There is no file ${path}.`);
  const jdk = findJdk();
  if (typeof jdk === "string") throw new Problem(`Compiling ${path} needs a JDK. ${jdk}`);
  const beside = dirname(resolve(path));
  const root = rootOf(beside, readFileSync(path, "utf8"));
  const folder = createScratchFolder();
  try {
    const javac = join(dirname(jdk.java), basename(jdk.java).replace("java", "javac"));
    const release = jdk.version > NEWEST_RELEASE ? ["--release", String(NEWEST_RELEASE)] : [];
    const options = ["-g", "-encoding", "UTF-8", "-proc:none", "-d", folder, "-cp", folder, "-sourcepath", root];
    const args = [...JVM_FLAGS.map((flag) => `-J${flag}`), ...release, ...options, path];
    const { succeeded, lines } = await runTool(javac, args, { cwd: process.cwd() });
    if (!succeeded) throw new Problem(`${path} does not compile.\n${lines.join("\n")}`);
    const files = classFilesIn(folder);
    return {
      classPath: { place: `what ${path} compiles to`, read: (name) => files.get(name) },
      mainClass: mainClassOf(files, basename(path)),
      sourceOf: sourcesAround(beside, root),
    };
  } finally {
    removeScratchFolder(folder);
  }
}

/** The root of the packages if the file is in its package's folder, and otherwise the folder that it is in. */
function rootOf(beside: string, source: string): string {
  const parts = /^\s*package\s+([^\s;]+)\s*;/m.exec(source)?.[1]?.split(".") ?? [];
  const root = resolve(beside, ...parts.map(() => ".."));
  return join(root, ...parts) === beside ? root : beside;
}

function classFilesIn(folder: string): Map<string, Uint8Array> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".class"));
  return new Map(names.sort().map((name) => [name.replaceAll(sep, "/"), readFileSync(join(folder, name))]));
}

/** Of the file's classes, one that declares main: first the one that is named after the file. */
function mainClassOf(files: ReadonlyMap<string, Uint8Array>, sourceFile: string): string {
  try {
    const classes = [...files]
      .map(([name, bytes]) => parse(bytes, name))
      .filter((file) => file.sourceFile === sourceFile);
    const namesake = classes.filter(({ name }) => `${basename(name)}.java` === sourceFile);
    const withMain = [...namesake, ...classes].find(({ methods }) => methods.some(({ name }) => name === "main"));
    const chosen = withMain ?? namesake[0] ?? classes[0];
    if (chosen) return chosen.name;
  } catch (error) {
    throw new Problem(errorMessage(error));
  }
  throw new Problem(`${sourceFile} declares no class.`);
}
