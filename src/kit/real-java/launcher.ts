import type { SqlValue } from "../sandbox/values.ts";

/** How long the answer to a SELECT takes to arrive, in real milliseconds. */
export type ReadLatency = (database: string, sql: string, values: readonly SqlValue[]) => number;

/** What runs real Java. The grader provides it. */
export interface Launcher {
  /** Starts an instance and returns its port. `label` stands before the names of its threads. */
  start(label: string, properties: Readonly<Record<string, string>>): number;
  /** Sends whole HTTP requests, all at once, and returns the whole responses. */
  exchange(requests: readonly { readonly port: number; readonly text: string }[]): string[];
  delayReads(latency: ReadLatency): void;
}

let provided: Launcher | undefined;

export function provideLauncher(launcher: Launcher): void {
  provided = launcher;
}

export function launcher(): Launcher {
  if (!provided) throw new Error("An application can be started only by the check of a Java exercise, in the grader.");
  return provided;
}
