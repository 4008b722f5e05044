import { spawn, spawnSync } from "node:child_process";
import { accessSync, constants, lstatSync } from "node:fs";
import { posix, win32 } from "node:path";
import { errorCode } from "./problem.ts";

export const IS_WINDOWS = process.platform === "win32";

/** Spawn options for a child that leads a process group, so that `killTree` reaches whatever it starts. */
export const OWN_GROUP = { detached: !IS_WINDOWS, windowsHide: true } as const;

export type Kill =
  | { readonly by: "signal"; readonly group: number }
  | { readonly by: "taskkill"; readonly args: readonly string[]; readonly waits: boolean };

/** taskkill is slow to start, and a verdict must not wait for it. Only a process that is ending itself does. */
export function killFor(platform: NodeJS.Platform, pid: number, ownPid: number): Kill {
  if (platform !== "win32") return { by: "signal", group: -pid };
  return { by: "taskkill", args: ["/pid", String(pid), "/t", "/f"], waits: pid === ownPid };
}

/** Ends a process and whatever it started. On Windows they may outlast this call by a moment. */
export function killTree(pid: number | undefined): void {
  if (pid === undefined) return;
  const kill = killFor(process.platform, pid, process.pid);
  try {
    if (kill.by === "signal") process.kill(kill.group, "SIGKILL");
    else if (kill.waits) spawnSync("taskkill", kill.args, { windowsHide: true });
    // Windows soon gives a dead process's id to another. Detached, taskkill finishes even if this process exits first.
    else if (isRunning(pid))
      spawn("taskkill", kill.args, { detached: true, windowsHide: true, stdio: "ignore" })
        .on("error", () => undefined)
        .unref();
  } catch {
    // The whole group has ended already.
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** The files that `command` may mean, in the order of trying. */
export function programCandidates(command: string, platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const { basename, delimiter, join } = platform === "win32" ? win32 : posix;
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const paths = basename(command) === command ? folders.map((folder) => join(folder, command)) : [command];
  if (platform !== "win32") return paths;
  // A bare name there, such as VS Code's `code` beside `code.cmd`, is a script for another system.
  const endings = (env.PATHEXT ?? ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";").filter(Boolean);
  if (endings.some((ending) => command.toLowerCase().endsWith(ending))) return paths;
  return paths.flatMap((path) => endings.map((ending) => path + ending));
}

export function findProgram(command: string): string | undefined {
  return programCandidates(command, process.platform, process.env).find(isExecutable);
}

export function isOnPath(command: string): boolean {
  return findProgram(command) !== undefined;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return !lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}
