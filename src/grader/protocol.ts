import type { TraceEvent } from "../trace/events.ts";
import type { SourceLocation } from "../trace/location.ts";
import type { Job } from "./job.ts";
import type { Finding, Verdict } from "./verdict.ts";

/** From the tool to the host, the process in which vitest stays warm. */
export interface HostRequest {
  readonly type: "grade" | "type-check";
  readonly ticket: number;
  readonly job: Job;
}

export type HostReply = { readonly ticket: number } & (
  | { readonly type: "progress"; readonly text: string }
  | { readonly type: "verdict"; readonly verdict: Verdict }
  | { readonly type: "type-errors"; readonly findings: readonly Finding[] }
  | { readonly type: "replaced" }
  | { readonly type: "broken"; readonly message: string }
);

/** What a worker does before it waits, as its one argument. */
export interface Preparation {
  readonly kitModules: readonly string[];
  /** A file to import through Vite. With it, the worker spends time now to save some after the save. */
  readonly rehearsal?: string | undefined;
}

/** From the host to a waiting worker, as one line on its standard input. All paths are absolute. */
export interface Assignment {
  readonly checkFile: string;
  readonly sourceFolder: string;
  /** Each check gets a numbered folder in here. */
  readonly databasesFolder: string;
  readonly cacheFolder: string;
  readonly language: "ts" | "java";
}

/** From a worker to the host, one a line. They are written synchronously, so they arrive even from an endless loop. */
export type WorkerMessage =
  | { readonly type: "ready" }
  | { readonly type: "load-failed"; readonly finding: Finding }
  | { readonly type: "collected"; readonly names: readonly string[] }
  | { readonly type: "check-started"; readonly index: number }
  | { readonly type: "check-ended"; readonly finding?: Finding | undefined; readonly trace: readonly TraceEvent[] }
  | { readonly type: "output"; readonly text: string }
  | { readonly type: "progress"; readonly text: string }
  | { readonly type: "exit-called"; readonly call: string; readonly location?: SourceLocation | undefined }
  | { readonly type: "finished" };

/** The worker's file descriptors beyond the standard three and vitest's IPC channel. */
export const MESSAGE_FD = 4;
export const HEARTBEAT_FD = 5;
/** Lines to and from the JVM, which the host passes on. The worker's end blocks, which makes calls synchronous. */
export const JVM_FD = 6;
