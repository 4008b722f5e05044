import { isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { runContext } from "./run.ts";

/** A line in one of the learner's files. `file` is relative to the exercise's folder, with forward slashes. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

const FRAME = /^\s*at (?:async )?(?:.*? \()?((?:file:\/\/|[A-Za-z]:[\\/]|\/).*?):(\d+):(\d+)\)?$/;
const KIT_FOLDERS = ["../kit/", "./"].map((folder) => fileURLToPath(new URL(folder, import.meta.url)));
const DEEP_ENOUGH_FOR_PROXIES = 60;

/** The innermost line of the learner's code in a stack trace. */
export function locationInStack(
  stack: string | undefined,
  sourceFolder = runContext().sourceFolder,
): SourceLocation | undefined {
  for (const text of stack?.split("\n") ?? []) {
    const [, place, line, column] = FRAME.exec(text) ?? [];
    if (place === undefined) continue;
    const file = learnerFile(place.startsWith("file://") ? fileURLToPath(place) : place, sourceFolder);
    if (file !== undefined) return { file, line: Number(line), column: Number(column) };
  }
  return undefined;
}

let foreignCaller: { readonly location: SourceLocation | undefined } | undefined;

/** Runs `action` for a caller on another stack, such as a JVM's. */
export function calledFrom<Result>(location: SourceLocation | undefined, action: () => Result): Result {
  const outer = foreignCaller;
  foreignCaller = { location };
  try {
    return action();
  } finally {
    foreignCaller = outer;
  }
}

/** The line of the learner's code that led to this call. It takes a stack trace, so keep it off hot paths. */
export function callerLocation(): SourceLocation | undefined {
  if (foreignCaller) return foreignCaller.location;
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = DEEP_ENOUGH_FOR_PROXIES;
  const { stack } = new Error();
  Error.stackTraceLimit = limit;
  return locationInStack(stack);
}

export function formatLocation({ file, line }: SourceLocation): string {
  return `${file}:${line}`;
}

function learnerFile(path: string, sourceFolder: string): string | undefined {
  if (KIT_FOLDERS.some((folder) => path.startsWith(folder))) return undefined;
  const inside = relative(sourceFolder, path);
  const parts = inside.split(sep);
  if (isAbsolute(inside) || parts[0] === ".." || parts.includes("node_modules")) return undefined;
  return parts.join("/");
}
