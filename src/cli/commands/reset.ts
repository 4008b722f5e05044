import { onCommandLine } from "../../course/course.ts";
import { findExercise } from "../../course/find.ts";
import { Problem } from "../../platform/problem.ts";
import { resetExercise } from "../../session/backups.ts";
import { safe } from "../../tui/text/safe.ts";
import { type Define, sessionFor, wantsJson } from "../command.ts";
import { print, printJson } from "../output.ts";

export const define: Define = (program) => {
  const command = program
    .command("reset <exercise>")
    .description("go back to the starter, after a backup of your files")
    .option("-y, --yes", "do not ask first");
  command.action(async (name: string, { yes }: { yes?: boolean }) => {
    const session = await sessionFor(command);
    const exercise = findExercise(session.course, name);
    const { id } = exercise;
    if (!yes && !(await confirms(`Reset ${id} to its starter? Your files are backed up first.`))) {
      return wantsJson(command) ? printJson({ id, reset: false }) : print("Nothing was changed.");
    }

    const { backedUp, added } = resetExercise(session, exercise);
    if (wantsJson(command)) return printJson({ id, reset: true, backedUp, kept: added });
    print(
      `${id} is back at its starter.${backedUp ? ` \`learn restore ${onCommandLine(exercise)}\` brings your work back.` : ""}`,
    );
    if (added.length > 0) print(`The files that you added stay: ${safe(added.join(", "))}`);
  });
};

async function confirms(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) throw new Problem("There is no terminal to ask for confirmation in. Add --yes to reset.");
  const { LineReader } = await import("../line-reader.ts");
  const reader = new LineReader({ output: process.stderr });
  const answer = await reader.ask(`${question} [y/N] `);
  reader.close();
  return /^y(es)?$/i.test(answer?.normalize("NFKC").trim() ?? "");
}
