import { afterEachCheck } from "../../trace/run.ts";

/** What the rest of the kit needs of a simulated thread: a name for the trace, and a home for its ThreadLocals. */
export interface ThreadIdentity {
  readonly name: string;
  readonly locals: Map<object, unknown>;
  /** Only a thread under the scheduler has one. While it is alive, it may run between the steps of another. */
  readonly life?: "new" | "alive" | "ended";
}

export function newThreadIdentity(name: string): ThreadIdentity {
  return { name, locals: new Map() };
}

// One simulated thread runs at a time, so a single variable can say which.
let current = newThreadIdentity("main");

export function currentThreadIdentity(): ThreadIdentity {
  return current;
}

/** For schedulers and servers: makes `next` the running thread and returns the one it replaces. */
export function switchThreadIdentity(next: ThreadIdentity): ThreadIdentity {
  const previous = current;
  current = next;
  return previous;
}

afterEachCheck(() => {
  current = newThreadIdentity("main");
}, "state");
