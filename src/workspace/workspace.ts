import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Exercise, JAVA_FOLDER } from "../course/course.ts";
import { isLitter, readIfPresent } from "../platform/files.ts";
import { Problem } from "../platform/problem.ts";

export const STATE_FOLDER = ".learn";
export const PACKAGE_NAME = "beanlings-workspace";

/** What an empty repository or a new disk has in a folder that is otherwise unused. */
const HARMLESS = new Set([".git", "lost+found"]);

/** Where things are in the learner's folder. */
export class Workspace {
  constructor(readonly folder: string) {}

  exercisePath(exercise: Exercise, file = ""): string {
    return join(this.folder, exercise.home, file);
  }

  /** The folder that holds every Java form. */
  get mavenProject(): string {
    return join(this.folder, JAVA_FOLDER);
  }

  get progressFile(): string {
    return join(this.folder, STATE_FOLDER, "progress.db");
  }

  /** Where git does not reach. */
  get passLog(): string {
    return this.cachePath("passes");
  }

  /** Why nothing can be read or written here any more. An editor that saves may have made the bare folder again. */
  get absence(): string | undefined {
    if (existsSync(this.progressFile) || existsSync(join(this.folder, "package.json"))) return undefined;
    return `The workspace has moved, or was deleted: it is no longer at ${this.folder}. Quit, and start again in its new place.`;
  }

  requireInPlace(): void {
    const { absence } = this;
    if (absence !== undefined) throw new Problem(absence);
  }

  /** For what can be made again, and so stays out of git. */
  cachePath(...parts: readonly string[]): string {
    return join(this.folder, STATE_FOLDER, "cache", ...parts);
  }

  databasesFolder(exercise: Exercise): string {
    return this.cachePath("databases", exercise.home);
  }
}

/** The folder that was asked for, else the workspace that holds `cwd`, else ./learn-workspace. Nothing is created. */
export function locateWorkspace(requested: string | undefined, cwd = process.cwd()): Workspace {
  const folder = resolve(cwd, requested || process.env.LEARN_WORKSPACE || enclosingWorkspace(cwd) || "learn-workspace");
  const found = existsSync(folder) ? statSync(folder) : undefined;
  if (found && !found.isDirectory()) throw new Problem(`${folder} is a file, so it cannot be the workspace.`);
  // The listing comes first: another instance may be creating this workspace, and it makes the mark first.
  if (found && readdirSync(folder).some((name) => !HARMLESS.has(name) && !isLitter(name)) && !isWorkspace(folder)) {
    throw new Problem(
      `${folder} already holds other files and is not a beanlings workspace, so it was left as it is.\n` +
        `Pick an empty or new folder, such as --workspace "${join(folder, "learn-workspace")}".`,
    );
  }
  return new Workspace(folder);
}

function enclosingWorkspace(folder: string): string | undefined {
  if (isWorkspace(folder)) return folder;
  return dirname(folder) === folder ? undefined : enclosingWorkspace(dirname(folder));
}

/** A clone may have come without its state folder, so the name in package.json counts as well. */
function isWorkspace(folder: string): boolean {
  try {
    if (statSync(join(folder, STATE_FOLDER), { throwIfNoEntry: false })?.isDirectory()) return true;
    return readIfPresent(join(folder, "package.json"))?.includes(`"${PACKAGE_NAME}"`) ?? false;
  } catch {
    // A folder above ours that we may not read is not our workspace.
    return false;
  }
}
