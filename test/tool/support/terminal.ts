import { onTestFinished } from "vitest";
import { LEARN, type Learner } from "./learner.ts";
import { KEYS, Pty } from "./pty.ts";

export function inTerminal(learner: Learner, args: string[], size = {}) {
  const pty = new Pty(process.execPath, [LEARN, ...args], { env: learner.env, cwd: learner.home, ...size });
  onTestFinished(() => pty.close());
  return pty;
}

/** A shell that controls jobs, running `learn` with these arguments. */
export function inShell(learner: Learner, args: string) {
  const env = { ...learner.env, NODE: process.execPath, LEARN, HISTFILE: "" };
  const shell = new Pty("bash", ["--norc"], { env, cwd: learner.home });
  onTestFinished(() => shell.close());
  shell.process.write(`"$NODE" "$LEARN" ${args}\r`);
  return shell;
}

/** `learn start`, past the welcome, with the first verdict in. */
export async function startCourse(learner: Learner, args: string[] = [], size = {}) {
  const pty = inTerminal(learner, ["start", ...args], size);
  await pty.shows("Welcome");
  await pty.type(KEYS.enter, "Before you begin");
  await pty.type(KEYS.enter, /Not yet|Passed/);
  return pty;
}
