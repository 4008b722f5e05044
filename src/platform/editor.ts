import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type Editor, type Machine, pickEditor } from "./editor-choice.ts";
import { type Launch, launchFor } from "./editor-launch.ts";
import { learnerEnvironment } from "./environment.ts";
import { runInForeground } from "./foreground.ts";
import { requireDependency } from "./package.ts";
import { Problem } from "./problem.ts";
import { findProgram } from "./processes.ts";

export type { Editor };

export function chooseEditor(): Editor | undefined {
  return pickEditor(thisMachine());
}

/** Blocks until the editor ends. */
export function runInTerminal(editor: Editor, path: string): void {
  const { command, args, options } = launchHere(editor, path);
  if (!runInForeground(command, args, options)) throw couldNotStart(editor, path);
}

/** Resolves once the editor has started. Nothing waits for it to end. */
export async function openInWindow(editor: Editor, path: string): Promise<void> {
  const { command, args, options } = launchHere(editor, path);
  const child = spawn(command, args, options);
  child.unref();
  await once(child, "spawn").catch(() => {
    throw couldNotStart(editor, path);
  });
}

function launchHere(editor: Editor, path: string): Launch {
  const launch = launchFor(editor, path, thisMachine());
  if (!launch) throw couldNotStart(editor, path);
  return launch;
}

function thisMachine(): Machine {
  return { platform: process.platform, env: learnerEnvironment(), findProgram, running };
}

function running(): string[] {
  if (process.platform === "darwin") {
    return spawnSync("ps", ["x", "-o", "comm="], { encoding: "utf8" }).stdout?.split("\n") ?? [];
  }
  const guess: () => (string | null)[] = requireDependency("launch-editor/guess");
  return guess().filter((command) => command !== null);
}

function couldNotStart({ command }: Editor, path: string): Problem {
  return new Problem(
    `Could not start the editor "${command}". Check $VISUAL and $EDITOR, or open this file yourself: ${path}`,
  );
}
