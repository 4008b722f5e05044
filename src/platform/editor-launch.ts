import type { SpawnOptions } from "node:child_process";
import type { Editor, Machine } from "./editor-choice.ts";

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly options: SpawnOptions;
}

/** How to start an editor on a file, so that no shell reads the file's name. Undefined if there is no such program. */
export function launchFor(editor: Editor, path: string, { platform, env, findProgram }: Machine): Launch | undefined {
  const program = findProgram(editor.command);
  if (program === undefined) return undefined;
  const args = [...editor.args, path];
  const { hasWindow } = editor;
  const stdio = hasWindow ? "ignore" : "inherit";
  if (platform !== "win32" || !/\.(bat|cmd)$/i.test(program)) {
    return { command: program, args, options: { env, stdio, detached: hasWindow } };
  }

  // Only cmd runs a batch file, such as `code`. It expands a variable once, so an & or a % in one means nothing to it.
  const variables = Object.fromEntries([program, ...args].map((word, index) => [`LEARN_WORD_${index}`, word]));
  const line = Object.keys(variables).map((name) => `"%${name}%"`);
  return {
    command: "cmd.exe",
    args: ["/d", "/v:off", "/s", "/c", `"${line.join(" ")}"`],
    // Detached, cmd would open a console of its own. What it starts outlives this process in any case.
    options: { env: { ...env, ...variables }, stdio, windowsVerbatimArguments: true, windowsHide: hasWindow },
  };
}
