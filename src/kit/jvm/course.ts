import { existsSync, readFileSync } from "node:fs";
import { bundledClassPath } from "./class-path.ts";
import type { Program } from "./machine.ts";

const CLASSES = bundledClassPath("course");
const SOURCES = new URL("../../../java/reference/jvm/src/course/", import.meta.url);

/** One of the chapter's programs, by what would follow `java` on a command line: "-Xmx8m Storefront". */
export function courseProgram(commandLine: string): Program {
  const words = commandLine.trim().split(/\s+/);
  const main = words.findIndex((word) => !word.startsWith("-"));
  return {
    classPath: CLASSES,
    flags: words.slice(0, main),
    mainClass: words[main] ?? "",
    args: words.slice(main + 1),
    sourceOf(path) {
      const file = new URL(path, SOURCES);
      return existsSync(file) ? readFileSync(file, "utf8") : undefined;
    },
  };
}
