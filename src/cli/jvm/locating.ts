import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type ClassPath, folderClassPath } from "../../kit/jvm/class-path.ts";
import type { Program } from "../../kit/jvm/machine.ts";
import { parse } from "../../kit/jvm/runtime/method-area.ts";
import { errorMessage, Problem } from "../../platform/problem.ts";

const LARGEST_FILE = 16 * 1024 * 1024;
/** From the root of the classes: beside them, or where an IDE, Maven or Gradle has the sources. */
const SOURCE_ROOTS = [".", "..", "../src", "../../src/main/java", "../../../src", "../../../../src/main/java"];

/** Makes a program of a class file: its package says where the root of the class path is. */
export function locateProgram(given: string): Pick<Program, "classPath" | "mainClass" | "sourceOf"> {
  const path = classFileOf(given);
  const bytes = readFileSync(path);
  const mainClass = nameIn(bytes, basename(path));
  const beside = dirname(resolve(path));
  const root = resolve(beside, ...mainClass.split("/").map((_, index) => (index === 0 ? "." : "..")));
  const isInItsPackage = join(root, dirname(mainClass)) === beside;
  const folder = folderClassPath(isInItsPackage ? root : beside);
  const classPath: ClassPath = {
    place: folder.place,
    read(name) {
      if (name === `${mainClass}.class`) return bytes;
      // Files that were copied out of their package's folder are still found beside each other.
      const isNeighbour = !isInItsPackage && dirname(name) === dirname(mainClass);
      return folder.read(isNeighbour ? basename(name) : name);
    },
  };
  return { classPath, mainClass, sourceOf: sourcesAround(beside, root) };
}

export function sourcesAround(beside: string, root: string): (source: string) => string | undefined {
  return (source) => {
    const found = [
      folderClassPath(beside).read(basename(source)),
      ...SOURCE_ROOTS.map((place) => folderClassPath(resolve(root, place)).read(source)),
    ].find((file) => file !== undefined);
    return found && Buffer.from(found).toString("utf8");
  };
}

function classFileOf(given: string): string {
  if (given.endsWith(".jar")) throw new Problem(`${given} is an archive. Unpack it, and name its main .class file.`);
  const statOf = (path: string) => statSync(path, { throwIfNoEntry: false });
  const path = [given, `${given}.class`, `${given.replaceAll(".", "/")}.class`].find((each) => statOf(each)?.isFile());
  if (path === undefined) {
    throw new Problem(statOf(given) ? `${given} is not a file. Name a .class file.` : `There is no file ${given}.`);
  }
  if ((statOf(path)?.size ?? 0) > LARGEST_FILE) throw new Problem(`${path} is too large to be a class file.`);
  return path;
}

function nameIn(bytes: Uint8Array, fileName: string): string {
  try {
    return parse(bytes, fileName).name;
  } catch (error) {
    throw new Problem(errorMessage(error));
  }
}
