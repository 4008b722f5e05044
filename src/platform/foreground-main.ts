// Runs the command in its arguments, for a parent that has lent it the terminal and is blocked until it ends.
// On Ctrl+Z some editors stop only themselves. The shell waits for the whole job, so nobody would have the terminal.

import { spawn, spawnSync } from "node:child_process";
import { readFileSync, writeSync } from "node:fs";
import { suspendJob } from "./signals.ts";

/** The parent's pipe for why the command could not start. */
const FAILURE_FD = 3;

function isStopped(pid: number): boolean {
  if (process.platform === "linux") return /\) T [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  return spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout?.includes("T") ?? false;
}

const [command = "", ...args] = process.argv.slice(2);
// Ctrl+C is for the command.
process.on("SIGINT", () => undefined);
process.on("SIGCHLD", () => {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null || !isStopped(child.pid)) return;
  suspendJob();
  // Without a shell that controls jobs, the job does not stop, and nothing else would wake the command.
  child.kill("SIGCONT");
});
const child = spawn(command, args, { stdio: "inherit" });
child.on("error", ({ message }) => writeSync(FAILURE_FD, message));
