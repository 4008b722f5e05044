import { findExercise } from "../../course/find.ts";
import { Problem } from "../../platform/problem.ts";
import { restoreExercise } from "../../session/backups.ts";
import { safe } from "../../tui/text/safe.ts";
import { type Define, sessionFor, wantsJson } from "../command.ts";
import { print, printJson } from "../output.ts";

interface Options {
  readonly list?: boolean;
  readonly backup?: string;
}

export const define: Define = (program) => {
  const command = program
    .command("restore <exercise>")
    .description("bring back deleted files, or your work from before a reset")
    .option("--list", "list the backups")
    .option("--backup <number>", "restore this backup instead of the newest");
  command.action(async (name: string, { list, backup }: Options) => {
    if (backup !== undefined && !/^\d+$/.test(backup))
      throw new Problem(`--backup takes a number from --list, not "${backup}".`);
    const session = await sessionFor(command);
    const exercise = findExercise(session.course, name);
    const { id } = exercise;
    if (list) {
      const backups = session.progress.copies.backups(exercise.home);
      if (wantsJson(command))
        return printJson(
          ...backups.map(({ id: number, at, reason }) => ({ id, backup: number, at: new Date(at), reason })),
        );
      if (backups.length === 0) return print(`${id} has no backups.`);
      return print(
        backups.map(({ id: number, at, reason }) =>
          safe(`${number}  ${new Date(at).toLocaleString()}  before ${reason}`),
        ),
      );
    }

    const restored = restoreExercise(session, exercise, backup === undefined ? undefined : Number(backup));
    const files = restored.files.map((file) => session.workspace.exercisePath(exercise, file));
    if (wantsJson(command)) return printJson({ id, from: restored.from, files });
    const source =
      restored.from === "backup"
        ? `from the backup of ${new Date(restored.backup.at).toLocaleString()}`
        : "as last graded";
    print(safe(`Restored ${restored.files.join(", ")} ${source}.`));
  });
};
