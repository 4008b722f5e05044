import { readSync } from "node:fs";
import { JVM_FD } from "../grader/protocol.ts";
import { writeLine } from "../grader/worker/channel.ts";
import { virtualClock } from "../kit/lang/clock.ts";
import { errorCode } from "../platform/problem.ts";
import type { SourceLocation } from "../trace/location.ts";

export interface Reference {
  readonly id: number;
}

export interface ClassReference extends Reference {
  readonly $: "class";
  readonly name: string;
}

export interface ThrowableReference extends Reference {
  readonly $: "throwable";
  readonly type: ClassReference;
  readonly message: string | null;
  readonly location: SourceLocation | null;
  readonly cause?: FromJava;
}

/** A value as java/runner's Encoder writes it. */
export type FromJava =
  | null
  | boolean
  | number
  | string
  | FromJava[]
  | ClassReference
  | ThrowableReference
  | { readonly $: "nothing" }
  | { readonly $: "bigint"; readonly digits: string }
  | { readonly $: "map"; readonly entries: [FromJava, FromJava][] }
  | { readonly $: "object"; readonly id: number; readonly type: ClassReference }
  | { readonly $: "own"; readonly id: number };

export interface Answer {
  readonly answers: number;
  readonly value?: FromJava;
  readonly thrown?: FromJava;
}

/** A Java thread calls a handler by its name, or a function of the check by its number. It waits only if it asks. */
export interface Request {
  readonly ask?: string | number;
  readonly tell?: string;
  readonly args: FromJava[];
  readonly thread: string;
  readonly threadName: string;
  readonly location?: SourceLocation | null;
}

const NEWLINE = 10;
const chunk = Buffer.alloc(2 ** 16);
let unread = Buffer.alloc(0);

export function send(message: object): void {
  writeLine(JVM_FD, JSON.stringify({ ...message, now: virtualClock.now() }));
}

/** Blocks until the JVM says something. The host ends this process if it never does. */
export function receive(): Answer | Request {
  while (!unread.includes(NEWLINE)) unread = Buffer.concat([unread, read()]);
  const end = unread.indexOf(NEWLINE);
  const line = unread.toString("utf8", 0, end);
  unread = unread.subarray(end + 1);
  return JSON.parse(line);
}

function read(): Buffer {
  try {
    const length = readSync(JVM_FD, chunk);
    const isHostGone = length === 0;
    if (isHostGone) process.kill(process.pid, "SIGKILL");
    return chunk.subarray(0, length);
  } catch (error) {
    if (errorCode(error) !== "EAGAIN") throw error;
    return Buffer.alloc(0);
  }
}
