import { type ChildProcess, fork } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { PoolWorker, WorkerRequest } from "vitest/node";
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

export const POOL_NAME = "beanlings";

export type WorkerEvent =
  | WorkerMessage
  | { readonly type: "memory"; readonly bytes: number }
  /** Bytes that went past `console`, straight to the descriptor: Node's own last words, for one. */
  | { readonly type: "raw-output"; readonly text: string }
  | { readonly type: "to-jvm"; readonly line: string }
  | { readonly type: "jvm-died"; readonly death: JvmDeath }
  | { readonly type: "died"; readonly how: string };

// biome-ignore lint/suspicious/noExplicitAny: vitest's PoolWorker types its listeners so
type Listener = (argument: any) => void;

/** One process for one run: vitest's pool worker, with the further pipes by which the host watches it. */
export class WorkerProcess implements PoolWorker {
  readonly name = POOL_NAME;
  onEvent: (event: WorkerEvent) => void = () => undefined;
  private readonly child: ChildProcess;
  private isKilled = false;

  constructor(stageFolder: string, preparation: Preparation) {
    this.child = fork(new URL("../worker/main.js", import.meta.url), [JSON.stringify(preparation)], {
      ...OWN_GROUP,
      cwd: stageFolder,
      env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined },
      execArgv: [`--max-old-space-size=${LIMITS.heapMegabytes}`, "--no-warnings"],
      serialization: "advanced",
      stdio: ["pipe", "pipe", "pipe", "ipc", "pipe", "pipe", "pipe"],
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
    this.child.stdin?.write(`${JSON.stringify(assignment)}\n`);
  }

  passOnFromJvm(line: string): void {
    (this.child.stdio.at(JVM_FD) as Writable).write(`${line}\n`, () => undefined);
  }

  /** Ends the worker and whatever it started. */
  kill(): void {
    if (!this.isKilled) killTree(this.child.pid);
    this.isKilled = true;
  }

  on(event: string, listener: Listener): void {
    this.child.on(event, listener);
  }

  off(event: string, listener: Listener): void {
    this.child.off(event, listener);
  }

  send(message: WorkerRequest): void {
    this.child.send(message, () => undefined);
  }

  deserialize(data: unknown): unknown {
    return data;
  }

  async start(): Promise<void> {
    // The process started with this object, while vitest was still getting ready.
  }

  async stop(): Promise<void> {
    this.kill();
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
