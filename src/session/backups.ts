import type { Exercise } from "../course/course.ts";
import { readStarter } from "../course/exercise-files.ts";
import { type RawFiles, type Texts, writeAtomically } from "../platform/files.ts";
import { Problem } from "../platform/problem.ts";
import type { Backup } from "../progress/copies.ts";
import { holdsText, learnerFileNames, readRawFiles } from "../workspace/learner-files.ts";
import type { Session } from "./session.ts";

export interface Reset {
  /** False if there was no work of the learner's to keep. */
  readonly backedUp: boolean;
  /** Files that the learner added. They stay. */
  readonly added: readonly string[];
}

export type Restored =
  | { readonly from: "backup"; readonly backup: Backup; readonly files: readonly string[] }
  | { readonly from: "deletion"; readonly files: readonly string[] };

export function resetExercise(session: Session, exercise: Exercise): Reset {
  const backedUp = replaceFiles(session, exercise, "reset", toRaw(readStarter(session.course, exercise)));
  const added = learnerFileNames(session.workspace, exercise).filter((file) => !exercise.files.includes(file));
  return { backedUp, added };
}

/** Brings deleted files back, as they were last graded. If none is missing, goes back to a backup: the newest, by default. */
export function restoreExercise(session: Session, exercise: Exercise, backupId?: number): Restored {
  const { course, workspace, progress } = session;
  const present = readRawFiles(workspace, exercise, exercise.files);
  const missing = exercise.files.filter((file) => !present.has(file));
  if (missing.length > 0 && backupId === undefined) {
    const known = new Map([...toRaw(readStarter(course, exercise)), ...progress.copies.lastGraded(exercise.home)]);
    write(session, exercise, new Map([...known].filter(([file]) => missing.includes(file))));
    return { from: "deletion", files: missing };
  }

  const backup = progress.copies.backups(exercise.home).find(({ id }) => backupId === undefined || id === backupId);
  if (!backup) {
    throw new Problem(
      backupId === undefined
        ? `There is nothing to restore: ${exercise.id} has no backup, and none of its files is missing.`
        : `${exercise.id} has no backup ${backupId}. \`learn restore ${exercise.id} --list\` shows those it has.`,
    );
  }
  const files = progress.copies.backupFiles(backup);
  replaceFiles(session, exercise, "restore", files);
  return { from: "backup", backup, files: [...files.keys()] };
}

/** Writes a file on the learner's behalf, for a view in which they compose their answer. */
export function saveForLearner(session: Session, exercise: Exercise, file: string, text: string): void {
  if (!exercise.files.includes(file)) throw new Problem(`${file} is not a file of ${exercise.id}.`);
  replaceFiles(session, exercise, "edit", toRaw({ [file]: text }));
}

/** The backup is committed before any file is touched. Returns whether the learner's work is in one. */
function replaceFiles(session: Session, exercise: Exercise, reason: string, next: RawFiles): boolean {
  const { course, workspace, progress } = session;
  const starter = readStarter(course, exercise);
  const present = readRawFiles(workspace, exercise, [...new Set([...exercise.files, ...next.keys()])]);
  const edited = [...present].filter(([file, bytes]) => !holdsText(bytes, starter[file]));
  const [newest] = progress.copies.backups(exercise.home);
  const kept = newest && progress.copies.backupFiles(newest);
  // A second reset, even after a first that was killed half-way, must not bury the backup that holds the work.
  if (edited.some(([file, bytes]) => !kept?.get(file)?.equals(bytes))) {
    progress.copies.addBackup(exercise.home, reason, present);
  }
  write(session, exercise, next);
  return edited.length > 0;
}

function write({ workspace }: Session, exercise: Exercise, files: RawFiles): void {
  workspace.requireInPlace();
  for (const [file, content] of files) {
    // A progress file can come from someone else's repository, so its names are not trusted to stay inside.
    if (file.split(/[\\/]/).includes("..")) throw new Problem(`The backup names a file outside the exercise: ${file}`);
    writeAtomically(workspace.exercisePath(exercise, file), content);
  }
}

function toRaw(texts: Texts): RawFiles {
  return new Map(Object.entries(texts).map(([file, text]) => [file, Buffer.from(text)]));
}
