import { type ChildProcess, fork } from "node:child_process";
import { createInterface } from "node:readline";
import { LIMITS } from "../grader/host/limits.ts";
import type { Job } from "../grader/job.ts";
import type { Stage } from "../grader/stage.ts";
import { killTree, OWN_GROUP } from "../platform/processes.ts";
import { type Reply, SERVE_FILE, type WireRequest } from "./protocol.ts";

/** Node and Vite load first, and that is not the learner's time. */
const START_ALLOWANCE_SECONDS = 15;
const LINES_A_REQUEST = 200;
const LONGEST_LINE = 2000;

/** The learner's application in a process of its own, so that an endless loop cannot hold up Ctrl+C. */
export class Application {
  readonly started: Promise<Reply>;
  private readonly child: ChildProcess;
  private readonly exited: Promise<unknown>;
  private settle: (reply: Reply) => void = () => undefined;
  private linesPrinted = 0;
  private isStopped = false;

  constructor(
    stage: Stage,
    readonly job: Job,
    private readonly onOutput: (line: string) => void,
  ) {
    stage.place(job);
    const paths = [`${job.folder}/${SERVE_FILE}`, job.sourceFolder, "databases"].map((path) => stage.path(path));
    this.child = fork(new URL("./application-main.js", import.meta.url), paths, {
      ...OWN_GROUP,
      cwd: stage.folder,
      env: { ...process.env, NODE_ENV: "test", NO_COLOR: "1", FORCE_COLOR: undefined },
      execArgv: [`--max-old-space-size=${LIMITS.heapMegabytes}`, "--no-warnings"],
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    this.exited = new Promise((resolve) => this.child.on("exit", resolve).on("error", resolve));
    this.child.on("message", (reply: Reply) => this.settle(reply));
    this.child.on("exit", (code, signal) => {
      this.fail(`The process that ran your code ended (${signal ?? `status ${code}`}).`);
    });
    for (const input of [this.child.stdout, this.child.stderr]) {
      if (input) createInterface({ input }).on("line", (line) => this.print(line));
    }
    this.started = this.nextReply(job.deadlineSeconds + START_ALLOWANCE_SECONDS);
  }

  get isRunning(): boolean {
    return !this.isStopped;
  }

  /** One request at a time. */
  answer(request: WireRequest): Promise<Reply> {
    this.linesPrinted = 0;
    this.child.send(request, () => undefined);
    return this.nextReply(this.job.deadlineSeconds);
  }

  async stop(): Promise<void> {
    this.fail("The application was stopped.");
    await this.exited;
  }

  private nextReply(seconds: number): Promise<Reply> {
    return new Promise((resolve) => {
      const timedOut = `Timed out: your code was still running after ${seconds} s. Look for an endless loop.`;
      const deadline = setTimeout(() => this.fail(timedOut), seconds * 1000);
      this.settle = (reply) => {
        clearTimeout(deadline);
        resolve(reply);
      };
    });
  }

  private fail(message: string): void {
    if (!this.isStopped) killTree(this.child.pid);
    this.isStopped = true;
    this.settle({ type: "failed", finding: { message } });
  }

  private print(line: string): void {
    this.linesPrinted += 1;
    if (this.linesPrinted <= LINES_A_REQUEST) this.onOutput(line.slice(0, LONGEST_LINE));
    if (this.linesPrinted === LINES_A_REQUEST + 1) this.onOutput("… (the rest of this request's output is not shown)");
  }
}
