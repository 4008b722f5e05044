import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { runInForeground } from "./foreground.ts";
import { requireDependency } from "./package.ts";
import { Problem } from "./problem.ts";
import { IS_WINDOWS, isOnPath } from "./processes.ts";

export interface Editor {
  readonly name: string;
  readonly command: string;
  readonly args: readonly string[];
  /** Any editor not known to have a window is given the terminal. */
  readonly hasWindow: boolean;
}

const WITH_WINDOW =
  /^(code|codium|vscodium|cursor|windsurf|zed|subl|sublime|idea|webstorm|fleet|gedit|gnome-text-editor|kate|gvim|mvim|mate|notepad|electron)/i;
const LAST_RESORTS = IS_WINDOWS ? ["code", "notepad"] : ["nano", "vim", "vi"];

/** $VISUAL or $EDITOR; else an editor that is running; else one that is installed. */
export function chooseEditor(env: NodeJS.ProcessEnv = process.env): Editor | undefined {
  const configured = env.VISUAL?.trim() || env.EDITOR?.trim();
  const [command, ...args] = configured ? wordsOf(configured) : [runningEditor() ?? LAST_RESORTS.find(isOnPath)];
  if (command === undefined) return undefined;
  const name = basename(command);
  return { name, command, args: args.filter((arg) => arg !== undefined), hasWindow: WITH_WINDOW.test(name) };
}

/** Blocks until the editor ends. The file's name is an argument, and never passes through a shell. */
export function runInTerminal(editor: Editor, path: string): void {
  if (!runInForeground(editor.command, [...editor.args, path])) throw couldNotStart(editor, path);
}

export async function openInWindow(editor: Editor, path: string): Promise<void> {
  if (IS_WINDOWS) return openOnWindows(editor, path);
  const child = spawn(editor.command, [...editor.args, path], { detached: true, stdio: "ignore" });
  child.unref();
  await once(child, "spawn").catch(() => {
    throw couldNotStart(editor, path);
  });
}

/** There `code` is a batch file, whose arguments need the escaping that launch-editor knows. */
function openOnWindows(editor: Editor, path: string): Promise<void> {
  const launch: typeof import("launch-editor") = requireDependency("launch-editor");
  const { quote }: typeof import("shell-quote") = requireDependency("shell-quote");
  return new Promise((_, reject) => launch(path, quote([editor.command]), () => reject(couldNotStart(editor, path))));
}

/** A setting is a path, which may hold spaces, or a command with options. */
function wordsOf(setting: string): string[] {
  if (existsSync(setting)) return [setting];
  const { parse }: typeof import("shell-quote") = requireDependency("shell-quote");
  return parse(setting, process.env, { escape: IS_WINDOWS ? "^" : "\\" }).filter((word) => typeof word === "string");
}

function runningEditor(): string | undefined {
  const guess: () => (string | null)[] = requireDependency("launch-editor/guess");
  const [command] = guess();
  return command && (existsSync(command) || isOnPath(command)) ? command : undefined;
}

function couldNotStart({ command }: Editor, path: string): Problem {
  return new Problem(
    `Could not start the editor "${command}". Check $VISUAL and $EDITOR, or open this file yourself: ${path}`,
  );
}
