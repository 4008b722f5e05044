import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Exercise } from "../../../course/course.ts";
import { chooseEditor, openInWindow, runInTerminal } from "../../../platform/editor.ts";
import { PACKAGE_FOLDER } from "../../../platform/package.ts";
import { Problem } from "../../../platform/problem.ts";
import type { Session } from "../../../session/session.ts";
import type { App } from "../../app.ts";
import { safeLine } from "../../text/safe.ts";

/** Opens the main file in the learner's editor. Returns a note if the editor has a window of its own. */
export function editExercise({ session, shell }: App, exercise: Exercise): string | undefined {
  session.workspace.requireInPlace();
  const [main] = exercise.files;
  const path = session.workspace.exercisePath(exercise, main);
  const editor = chooseEditor();
  if (!editor) throw new Problem(`No editor was found. Set $EDITOR, or open this file yourself: ${path}`);
  if (!editor.hasWindow) {
    shell.handOver(() => runInTerminal(editor, path));
    return undefined;
  }
  shell.attempt(() => openInWindow(editor, path));
  return `Opening ${main} in ${safeLine(editor.name)}. Each save is graded here.`;
}

export function hasDatabases({ workspace }: Session, exercise: Exercise): boolean {
  return existsSync(workspace.databasesFolder(exercise));
}

/** The console is the `learn sql` command, which has line editing, history and the terminal's own scrollback. */
export function openSqlConsole({ session, shell }: App, exercise: Exercise): void {
  session.workspace.requireInPlace();
  if (!hasDatabases(session, exercise)) throw new Problem("The last run of this exercise left no database to open.");
  const args = [join(PACKAGE_FOLDER, "bin", "learn.js"), "sql", exercise.id, "--workspace", session.workspace.folder];
  args.push("--lang", session.course.language);
  const { status } = shell.handOver(() => spawnSync(process.execPath, args, { stdio: "inherit" }));
  if (status) throw new Problem(`The SQL console could not run. \`learn sql ${exercise.id}\` says why.`);
}
