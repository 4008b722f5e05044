import { readdirSync } from "node:fs";
import { preferProductionBuilds } from "../platform/environment.ts";
import { packageVersion, requireDependency } from "../platform/package.ts";
import { errorCode, explain } from "../platform/problem.ts";
import { loadSqlite } from "../platform/sqlite.ts";
import { type Define, EXIT } from "./command.ts";
import { warn } from "./output.ts";

const { Command, CommanderError }: typeof import("commander") = requireDependency("commander");
const COMMANDS = new URL("./commands/", import.meta.url);

async function run(args: readonly string[]): Promise<void> {
  const program = new Command("learn")
    .description("A terminal course on Java back-end engineering. Begin with `learn start`.")
    .version(packageVersion())
    .option(
      "--workspace <dir>",
      "the folder with your files (default: $LEARN_WORKSPACE, the one you are in, or ./learn-workspace)",
    )
    .option("--lang <java|ts>", "the language to answer in, for this run (default: $LEARN_LANG, or `learn lang`)")
    .option("--json", "print one JSON object a line")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text) => warn(text.trimEnd()) })
    .showHelpAfterError("`learn help` lists the commands and their options.")
    .exitOverride()
    .hook("preAction", (_, command) => {
      if (command.name() !== "doctor") loadSqlite();
    });

  const names = readdirSync(COMMANDS).flatMap((file) => /^(\w.*)\.js$/.exec(file)?.[1] ?? []);
  const needed = names.includes(args[0] ?? "") ? args.slice(0, 1) : names;
  const modules: { define: Define }[] = await Promise.all(
    needed.map((name) => import(new URL(`${name}.js`, COMMANDS).href)),
  );
  for (const { define } of modules) define(program);
  await program.parseAsync(args, { from: "user" });
}

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.problem;
  warn(
    explain(error) ??
      `beanlings has a bug here. Your work is not affected.\n${error instanceof Error ? error.stack : error}`,
  );
  return EXIT.problem;
}

// A reader that has seen enough (`learn list | head`) is no failure.
process.stdout.on("error", (error) => process.exit(errorCode(error) === "EPIPE" ? undefined : reportFailure(error)));
process.stderr.on("error", () => undefined);
preferProductionBuilds();

await run(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});
