import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { killTree, OWN_GROUP } from "../../platform/processes.ts";
import type { JvmDeath } from "../java/jvm.ts";
import {
  type Assignment,
  HEARTBEAT_FD,
  JVM_FD,
  MESSAGE_FD,
  type Preparation,
  type WorkerMessage,
} from "../protocol.ts";
import { LIMITS } from "./limits.ts";

/** scripts/bundle-worker.js makes it from ../worker/main.ts. */
const MAIN = fileURLToPath(new URL("../../worker-bundle/main.cjs", import.meta.url));

export type WorkerEvent =
  | WorkerMessage
  | { readonly type: "memory"; readonly bytes: number }
  /** Bytes that went past `console`, straight to the descriptor: Node's own last words, for one. */
  | { readonly type: "raw-output"; readonly text: string }
  | { readonly type: "to-jvm"; readonly line: string }
  | { readonly type: "jvm-died"; readonly death: JvmDeath }
  | { readonly type: "died"; readonly how: string };

/** One process for one run, with the pipes by which the host watches it. */
export class WorkerProcess {
  onEvent: (event: WorkerEvent) => void = () => undefined;
  private readonly child: ChildProcess;
  private isKilled = false;

  constructor(stageFolder: string, preparation: Preparation) {
    const flags = [`--max-old-space-size=${LIMITS.heapMegabytes}`, "--no-warnings"];
    this.child = spawn(process.execPath, [...flags, MAIN, JSON.stringify(preparation)], {
      ...OWN_GROUP,
      cwd: stageFolder,
      env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined },
      stdio: ["pipe", "pipe", "pipe", "pipe", "pipe", "pipe"],
    });
    // Writing to a worker that has just died fails; "close" reports the death.
    this.child.on("error", () => undefined);
    this.child.stdin?.on("error", () => undefined);
    this.child.on("exit", () => this.kill());
    this.child.on("close", (code, signal) => this.onEvent({ type: "died", how: signal ?? `status ${code}` }));
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding("utf8").on("data", (text: string) => this.onEvent({ type: "raw-output", text }));
    }
    this.eachLine(MESSAGE_FD, (line) => this.receive(line));
    this.eachLine(HEARTBEAT_FD, (line) => this.onEvent({ type: "memory", bytes: Number(line) }));
    this.eachLine(JVM_FD, (line) => this.onEvent({ type: "to-jvm", line }));
  }

  assign(assignment: Assignment): void {
    this.child.stdin?.end(JSON.stringify(assignment));
  }

  passOnFromJvm(line: string): void {
    (this.child.stdio.at(JVM_FD) as Writable).write(`${line}\n`, () => undefined);
  }

  /** Ends the worker and whatever it started. */
  kill(): void {
    if (!this.isKilled) killTree(this.child.pid);
    this.isKilled = true;
  }

  private eachLine(descriptor: number, listener: (line: string) => void): void {
    const input = this.child.stdio[descriptor] as Readable;
    createInterface({ input })
      .on("line", listener)
      .on("error", () => undefined);
  }

  private receive(line: string): void {
    let message: WorkerMessage;
    try {
      message = JSON.parse(line);
    } catch {
      // The last line of a worker that was killed as it wrote.
      return;
    }
    this.onEvent(message);
  }
}
