import {
  copyFileSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { errorCode } from "./problem.ts";

/** Texts by their path within a folder, with forward slashes. */
export type Texts = Readonly<Record<string, string>>;

/** Files exactly as they were saved, by their path within a folder. */
export type RawFiles = ReadonlyMap<string, Buffer>;

/** What file browsers leave in any folder that they have shown, and macOS beside each file on a foreign disk. */
const LITTER = /^(\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|\.directory)$/i;

export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

export function isMissing(error: unknown): boolean {
  return errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";
}

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** The files under `folder`, sorted, less litter and whatever `skip` names. A missing folder is empty. */
export function listFiles(folder: string, skip: (name: string) => boolean = () => false): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isLitter(name) && !skip(name));
    return entries
      .flatMap((entry) => {
        if (!entry.isDirectory()) return [entry.name];
        return listFiles(join(folder, entry.name), skip).map((file) => `${entry.name}/${file}`);
      })
      .sort();
  } catch (error) {
    if (isMissing(error)) return [];
    throw error;
  }
}

/** Node's recursive mkdir reports a read-only or full disk as ENOENT, so the levels are made one at a time. */
export function makeFolder(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  }
}

/**
 * Removes a file, a link or a whole folder, if it is there. In some Nodes `rmSync` leaves a broken link in place, and on
 * Windows it and `cpSync` crash or do nothing when the path is not ASCII. The calls used here have no such fault.
 */
export function removePath(path: string): void {
  try {
    if (lstatSync(path).isDirectory()) {
      for (const name of readdirSync(path)) removePath(join(path, name));
      rmdirSync(path);
    } else unlinkSync(path);
  } catch (error) {
    if (!isMissing(error)) throw error;
  }
}

/** Copies the files under `source` into `destination`, which may exist. It stands in for `cpSync`: see `removePath`. */
export function copyFolder(source: string, destination: string): void {
  makeFolder(destination);
  for (const file of listFiles(source)) {
    makeFolder(dirname(join(destination, file)));
    copyFileSync(join(source, file), join(destination, file));
  }
}

/** A reader sees the old content or the new, whenever this process dies and however full the disk is. */
export function writeAtomically(path: string, content: string | Buffer): void {
  throughDraft(path, content, (draft) => renameSync(draft, path));
}

/** Like `writeAtomically`, but a file that is there already, or that another process makes first, stays. */
export function createAtomically(path: string, content: string | Buffer): void {
  if (existsSync(path)) return;
  throughDraft(path, content, (draft) => {
    try {
      linkSync(draft, path);
    } catch {
      // The file has appeared, or this file system has no hard links.
      if (!existsSync(path)) renameSync(draft, path);
    }
  });
}

function throughDraft(path: string, content: string | Buffer, publish: (draft: string) => void): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  makeFolder(dirname(path));
  try {
    writeFileSync(draft, content);
    publish(draft);
  } catch (error) {
    throw error instanceof Error ? Object.assign(error, { path }) : error;
  } finally {
    if (existsSync(draft)) removePath(draft);
  }
}

/** Points the link at `path` to `target`. A real file or folder there is someone's own, and stays. */
export function mendLink(path: string, target: string, type: "junction" | "file"): void {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (found && (!found.isSymbolicLink() || resolve(dirname(path), readlinkSync(path)) === target)) return;
  makeFolder(dirname(path));
  removePath(path);
  try {
    // Windows makes junctions without administrator's rights; other systems ignore the type.
    symlinkSync(target, path, type);
  } catch (error) {
    const anotherInstanceWasFaster = errorCode(error) === "EEXIST";
    if (!anotherInstanceWasFaster) throw error;
  }
}
