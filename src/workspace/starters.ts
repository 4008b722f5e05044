import { createHash } from "node:crypto";
import { type Course, type Exercise, exercisesOf } from "../course/course.ts";
import { readStarter } from "../course/exercise-files.ts";
import { createAtomically, removePath, writeAtomically } from "../platform/files.ts";
import type { Copies } from "../progress/copies.ts";
import { decode } from "./decode.ts";
import { readRawFiles } from "./learner-files.ts";
import { layMavenProject } from "./maven-project.ts";
import type { Workspace } from "./workspace.ts";

/** The starter files that an upgrade changed, as `chapter/name/file`. */
export interface Upgrade {
  readonly refreshed: string[];
  /** The learner had edited these, so they stay as they are. */
  readonly kept: string[];
}

/**
 * Brings the workspace up to the course: adds new files, refreshes untouched ones, and never writes over an edit.
 * Every step can be repeated, so a run that was killed half-way is finished by the next.
 */
export function layStarters(course: Course, workspace: Workspace, copies: Copies): Upgrade {
  const upgrade: Upgrade = { refreshed: [], kept: [] };
  for (const exercise of exercisesOf(course)) layStarter(course, workspace, copies, exercise, upgrade);
  layMavenProject(course, workspace);
  return upgrade;
}

function layStarter(course: Course, workspace: Workspace, copies: Copies, exercise: Exercise, upgrade: Upgrade): void {
  const starter = new Map(Object.entries(readStarter(course, exercise)));
  const hashes = new Map([...starter].map(([file, text]) => [file, hashOf(text)]));
  const laid = copies.starterHashes(exercise.home);
  const changed = [...new Set([...hashes.keys(), ...laid.keys()])].filter(
    (file) => hashes.get(file) !== laid.get(file),
  );
  if (changed.length === 0) return;

  const present = readRawFiles(workspace, exercise, changed);
  for (const file of changed) {
    const path = workspace.exercisePath(exercise, file);
    const [text, bytes] = [starter.get(file), present.get(file)];
    const found = bytes && hashOfFile(bytes);
    if (found === undefined) {
      if (text !== undefined) createAtomically(path, text);
    } else if (found === laid.get(file) || found === hashes.get(file)) {
      if (text === undefined) removePath(path);
      else if (found !== hashes.get(file)) writeAtomically(path, text);
      if (laid.has(file)) upgrade.refreshed.push(`${exercise.home}/${file}`);
    } else if (laid.size > 0) {
      upgrade.kept.push(`${exercise.home}/${file}`);
    }
  }
  copies.setStarterHashes(exercise.home, hashes);
}

/** Of the text, so that a checkout with other line endings still counts as untouched. */
function hashOfFile(bytes: Buffer): string {
  const decoded = decode(bytes);
  return hashOf(decoded.kind === "text" ? decoded.text : bytes);
}

function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}
