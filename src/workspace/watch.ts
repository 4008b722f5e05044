import { type FSWatcher, watch } from "node:fs";
import { dirname } from "node:path";
import type { Exercise } from "../course/course.ts";
import { learnerFileNames, statFile } from "./learner-files.ts";
import type { Workspace } from "./workspace.ts";

/** Lets the writes of one save arrive together. */
const SETTLE_MS = 1;
/** An editor that saves by truncating or renaming leaves a file empty or missing for a moment. */
const MID_SAVE_MS = 150;
const POLL_MS = 400;

interface FolderSnapshot {
  /** Differs whenever any file was saved. */
  readonly signature: string;
  readonly folders: readonly string[];
  readonly maybeMidSave: boolean;
}

/**
 * Calls `onSave` after each save in the exercise's folder, until the returned function is called.
 *
 * File events only say when to look; what changed is decided by comparing the files' sizes and times. A slow poll looks
 * as well, so saves are seen where events never arrive (WSL on a Windows drive, Docker mounts).
 */
export function watchExercise(
  workspace: Workspace,
  exercise: Exercise,
  onSave: () => void,
  listen = watch,
): () => void {
  let seen = snapshotOf(workspace, exercise);
  let suspected: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let watchers: FSWatcher[] = [];

  const lookIn = (delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(look, delay);
  };
  // Folders are watched, not files: a save by rename replaces the file that a watcher would hold.
  const rewatch = (): void => {
    const old = watchers;
    watchers = seen.folders.flatMap((folder) => {
      try {
        return [listen(folder, () => lookIn(SETTLE_MS)).on("error", () => undefined)];
      } catch {
        // The folder is gone, or the system has no watches left. Polling covers both.
        return [];
      }
    });
    for (const watcher of old) watcher.close();
  };
  const look = (): void => {
    const now = snapshotOf(workspace, exercise);
    const isChanged = now.signature !== seen.signature;
    const waitsForTheRest = isChanged && now.maybeMidSave && now.signature !== suspected;
    suspected = now.signature;
    lookIn(waitsForTheRest ? MID_SAVE_MS : POLL_MS);
    if (!isChanged || waitsForTheRest) return;
    seen = now;
    rewatch();
    onSave();
  };

  rewatch();
  lookIn(POLL_MS);
  return () => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  };
}

function snapshotOf(workspace: Workspace, exercise: Exercise): FolderSnapshot {
  const paths = namesToWatch(workspace, exercise).map((file) => workspace.exercisePath(exercise, file));
  const stats = paths.map(statFile);
  return {
    signature: stats.map((file, index) => `${paths[index]} ${file?.ino} ${file?.size} ${file?.mtimeMs}`).join("\n"),
    folders: [...new Set(paths.map((path) => dirname(path)))],
    maybeMidSave: stats.some((file) => !file?.size),
  };
}

function namesToWatch(workspace: Workspace, exercise: Exercise): readonly string[] {
  try {
    return learnerFileNames(workspace, exercise);
  } catch {
    // A folder that cannot be listed is reported by the grading that follows.
    return exercise.files;
  }
}
