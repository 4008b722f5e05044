import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const LEARN = join(ROOT, "bin/learn.js");
export const DEMO_COURSE = join(ROOT, "test/fixtures/course");

export const adding = (body: string) => `export function add(a: number, b: number): number {\n  ${body}\n}\n`;
export const RIGHT = adding("return a + b;");
export const WRONG = adding("return a * b;");

export function eventually<T>(probe: () => T | Promise<T>) {
  return vi.waitFor(probe, { timeout: 60_000, interval: 25 });
}

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "beanlings-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function jsonLines(text: string) {
  return text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

/** Someone with a workspace of their own, who runs the built program. */
export class Learner {
  readonly home = temporaryFolder();
  workspace = join(this.home, "我的 course");
  course = DEMO_COURSE;
  program = LEARN;
  /** The deadline is generous, so that a busy machine cannot fail a test. */
  readonly extraEnv: Record<string, string | undefined> = { LEARN_DEADLINE_SECONDS: "60", NO_COLOR: "1" };

  get env() {
    return {
      ...process.env,
      NODE_ENV: undefined,
      LEARN_COURSE: this.course,
      LEARN_WORKSPACE: this.workspace,
      TMPDIR: this.home,
      TEMP: this.home,
      ...this.extraEnv,
    };
  }

  /** Gives them a copy of the course that the test may change. Returns the folder of its chapter. */
  ownCourse() {
    this.course = join(this.home, "course");
    cpSync(DEMO_COURSE, this.course, { recursive: true });
    return join(this.course, "exercises/01-demo");
  }

  launch(args: string[], cwd = this.home) {
    const child = spawn(process.execPath, [this.program, ...args], { env: this.env, cwd });
    const seen = { stdout: "", stderr: "" };
    child.stdout.setEncoding("utf8").on("data", (text) => (seen.stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (seen.stderr += text));
    const ended = once(child, "close").then(([status]) => ({ status, ...seen }));
    onTestFinished(async () => {
      child.kill();
      await ended;
    });
    return { child, seen, ended };
  }

  pipe(input: string, ...args: string[]) {
    const { child, ended } = this.launch(args);
    child.stdin.on("error", () => undefined).end(input);
    return ended;
  }

  run(...args: string[]) {
    return this.pipe("", ...args);
  }

  async json(...args: string[]) {
    return jsonLines((await this.run(...args, "--json")).stdout);
  }

  async statuses() {
    return Object.fromEntries((await this.json("list")).map(({ id, status }) => [id, status]));
  }

  /** `learn watch`, with a way to wait for each verdict in turn. */
  watch(exercise: string) {
    const running = this.launch(["watch", exercise, "--json"]);
    let taken = 0;
    const next = async () => {
      const verdict = await eventually(() => {
        const found = jsonLines(running.seen.stdout)[taken];
        if (!found) throw new Error(`No verdict yet. ${running.seen.stderr}`);
        return found;
      });
      taken += 1;
      return verdict;
    };
    return { ...running, next };
  }

  path(file: string) {
    return join(this.workspace, file);
  }

  read(file: string) {
    return readFileSync(this.path(file), "utf8");
  }

  save(file: string, content: string | Buffer) {
    writeFileSync(this.path(file), content);
  }
}

/** A learner whose workspace exists. */
export async function newLearner() {
  const learner = new Learner();
  await learner.run("list");
  return learner;
}
