import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Exercise } from "../src/course/course.ts";
import type { Language } from "../src/course/language.ts";
import { PACKAGE_FOLDER } from "../src/platform/package.ts";
import { KEYS, Pty } from "../test/tool/support/pty.ts";

export const LEARN = join(PACKAGE_FOLDER, "bin", "learn.js");
export const PASSED = /✓ Passed/;
export const NOT_YET = /✗ Not yet/;

/** A person who thinks needs longer than this between two saves. */
export const THINKING_MS = 1000;
const GLANCE_MS = 80;
const IDLE_CORES = 0.2;

/** Stands for a person's pause: it lasts until the spare workers and the type check are done, or THINKING_MS. */
export async function untilIdle(): Promise<void> {
  const busyMs = (): number => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);
  for (let waited = 0; waited < THINKING_MS; waited += GLANCE_MS) {
    const before = busyMs();
    await sleep(GLANCE_MS);
    if (busyMs() - before < IDLE_CORES * GLANCE_MS) return;
  }
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The milliseconds that Node takes over these arguments. It must succeed. */
export function timeNode(args: readonly string[], env: NodeJS.ProcessEnv, cwd?: string): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return performance.now() - start;
}

/** A learner's set-up in a folder of its own. */
export class Rig {
  readonly env: NodeJS.ProcessEnv;
  readonly workspace: string;

  constructor(
    readonly home: string,
    course = PACKAGE_FOLDER,
    language: Language = "ts",
  ) {
    mkdirSync(home, { recursive: true });
    this.workspace = join(home, "workspace");
    this.env = {
      ...process.env,
      CI: undefined,
      NODE_ENV: undefined,
      LEARN_COURSE: course,
      LEARN_LANG: language,
      LEARN_WORKSPACE: this.workspace,
      TMPDIR: home,
    };
  }

  terminal(args: readonly string[]): Pty {
    return new Pty(process.execPath, [...args], { env: this.env, cwd: PACKAGE_FOLDER });
  }

  /** The TUI of a new workspace, past the welcome and with its first verdict in. */
  async start(): Promise<Pty> {
    const pty = this.terminal([LEARN, "start"]);
    await pty.shows("Welcome");
    await pty.type(KEYS.enter, "Before you begin");
    await pty.type(KEYS.enter, NOT_YET);
    return pty;
  }
}

export async function jumpTo(pty: Pty, { id }: Exercise): Promise<void> {
  await pty.type("l", "Course map");
  await pty.type(`/${id}`, `Search: ${id}`);
  await pty.type(KEYS.enter, NOT_YET);
  await untilIdle();
}
