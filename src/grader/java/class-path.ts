import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { copyFolder, listFiles, readIfPresent, writeAtomically } from "../../platform/files.ts";
import type { Jdk } from "../../platform/java-tools.ts";
import { PACKAGE_FOLDER } from "../../platform/package.ts";
import { Problem } from "../../platform/problem.ts";
import { removeScratchFolder } from "../../platform/scratch.ts";
import { resolveLibraries } from "./maven.ts";
import { JVM_FLAGS, runTool } from "./tool-run.ts";

const RUNNER = join(PACKAGE_FOLDER, "java", "runner", "src", "main");

/**
 * The runner's classes and the POM's libraries. Both are kept in the user's cache, so Maven is asked, and needs the
 * network, only the first time.
 */
export async function classPathOf(
  pom: string,
  { jdk, maven }: { readonly jdk: Jdk; readonly maven: string },
  onProgress: (text: string) => void,
): Promise<string[]> {
  const listing = join(cacheFolder(), `${hashOf([pom])}.classpath`);
  let libraries = readIfPresent(listing)?.toString() ?? "";
  if (!libraries.split(delimiter).every(existsSync)) {
    libraries = await inDraftFolder((draft) => resolveLibraries(pom, draft, { jdk, maven }, onProgress));
    writeAtomically(listing, libraries);
  }

  const sources = listFiles(RUNNER).map((file) => readFileSync(join(RUNNER, file), "utf8"));
  const runner = join(cacheFolder(), `runner-${hashOf([jdk.home, libraries, ...sources])}`);
  if (!existsSync(runner)) {
    onProgress("Preparing the Java grader, once");
    await inDraftFolder((draft) => compileRunner(jdk, libraries, draft, runner));
  }
  return [runner, ...libraries.split(delimiter)];
}

/** javac's `@file` has no limit on its length, which a command line on Windows has. */
function argumentFile(args: readonly string[]): string {
  return args.map((arg) => `"${arg.replace(/[\\"]/g, "\\$&")}"\n`).join("");
}

async function compileRunner(jdk: Jdk, libraries: string, draft: string, destination: string): Promise<void> {
  const sources = listFiles(join(RUNNER, "java")).map((file) => join(RUNNER, "java", file));
  const options = ["-proc:none", "-parameters", "-g", "-encoding", "UTF-8", "-d", "classes", "-cp", libraries];
  writeFileSync(join(draft, "arguments"), argumentFile([...options, ...sources]));
  copyFolder(join(RUNNER, "resources"), join(draft, "classes"));
  const flags = JVM_FLAGS.map((flag) => `-J${flag}`);
  const { succeeded, lines } = await runTool(join(dirname(jdk.java), "javac"), [...flags, "@arguments"], {
    cwd: draft,
  });
  if (!succeeded) {
    const advice = "The grader does not compile with these libraries. pom.xml must keep those that the starter has.";
    throw new Problem([advice, ...lines.slice(0, 6)].join("\n"));
  }
  try {
    renameSync(join(draft, "classes"), destination);
  } catch (error) {
    const anotherGraderWasFaster = existsSync(destination);
    if (!anotherGraderWasFaster) throw error;
  }
}

async function inDraftFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const draft = mkdtempSync(join(cacheFolder(), "draft-"));
  try {
    return await work(draft);
  } finally {
    removeScratchFolder(draft);
  }
}

/** It holds code that the grader runs, so it is the user's alone. */
function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const folder = join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "beanlings");
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}

function hashOf(texts: readonly string[]): string {
  return createHash("sha256").update(JSON.stringify(texts)).digest("hex").slice(0, 16);
}
