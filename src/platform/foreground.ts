import { type SpawnOptions, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { IS_WINDOWS } from "./processes.ts";

/** Blocks while a program has the terminal; if it suspends itself, so does this job. Returns whether it could start. */
export function runInForeground(command: string, args: readonly string[], options: SpawnOptions = {}): boolean {
  if (IS_WINDOWS) return !spawnSync(command, args, { ...options, stdio: "inherit" }).error;
  const supervisor = fileURLToPath(new URL("./foreground-main.js", import.meta.url));
  const { error, output } = spawnSync(process.execPath, [supervisor, command, ...args], {
    stdio: ["inherit", "inherit", "inherit", "pipe"],
    env: options.env,
  });
  return !error && output[3]?.length === 0;
}
