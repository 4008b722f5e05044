import { STATUS_MARKS } from "../../tui/text/marks.ts";
import { safe } from "../../tui/text/safe.ts";
import { theme } from "../../tui/text/theme.ts";
import { type Define, EXIT, type GlobalOptions, languageFor, wantsJson } from "../command.ts";
import { print, printJson } from "../output.ts";

const NAME_WIDTH = 10;
const MARKS = { ok: STATUS_MARKS.passed, note: theme.warning("!"), problem: STATUS_MARKS.failed } as const;

export const define: Define = (program) => {
  const command = program.command("doctor").description("check the set-up, and say how to mend it");
  command.action(async () => {
    const { diagnose } = await import("../diagnosis.ts");
    for await (const diagnosis of diagnose(command.optsWithGlobals<GlobalOptions>().workspace, languageFor(command))) {
      const { name, status, message } = diagnosis;
      if (status === "problem") process.exitCode = EXIT.problem;
      if (wantsJson(command)) printJson(diagnosis);
      else
        print(
          `${MARKS[status]} ${name.padEnd(NAME_WIDTH)} ${safe(message).replaceAll("\n", `\n${" ".repeat(NAME_WIDTH + 3)}`)}`,
        );
    }
  });
};
