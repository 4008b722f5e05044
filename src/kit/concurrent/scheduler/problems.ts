import { formatLocation, locationInStack, type SourceLocation } from "../../../trace/location.ts";
import { SimulationError } from "../exceptions.ts";
import type { Request } from "./operation.ts";
import type { SimulatedThread } from "./simulated-thread.ts";
import { lineWithoutAwait } from "./source.ts";
import type { StepLog } from "./step-log.ts";

/** Why a schedule did not run to its end. */
export interface Problem {
  readonly kind: "error" | "deadlock" | "livelock";
  readonly message: string;
  readonly location?: SourceLocation;
  /** What was thrown, for the kind "error". */
  readonly error?: unknown;
}

export function uncaught(thread: SimulatedThread, error: unknown): Problem {
  if (!(error instanceof Error)) return { kind: "error", message: `${thread.name} threw ${String(error)}`, error };
  const location = (error as { location?: SourceLocation }).location ?? locationInStack(error.stack);
  const speaksForItself = error.name === "CheckFailure" || error instanceof SimulationError;
  const message = speaksForItself ? error.message : `Exception in thread "${thread.name}": ${String(error)}`;
  return { kind: "error", message, location, error };
}

export function forgottenAwait(thread: SimulatedThread, { operation, stack }: Request): Problem {
  const location = lineWithoutAwait(stack);
  return misuse(
    `An await is missing${at(location)}: ${thread.name} went on without waiting for ${operation.label()}.\n` +
      "Put await before every call that returns a promise, your own async methods included.",
    location,
  );
}

export function realTimer(name: string, location: SourceLocation | undefined): Problem {
  return misuse(
    `${name}${at(location)} is a real timer, and simulated threads live on virtual time.\n` +
      "Use await Thread.sleep(millis).",
    location,
  );
}

export function foreignAwait(thread: SimulatedThread, log: StepLog | undefined): Problem {
  const last = log?.steps.findLast((step) => step.thread === thread.name)?.location;
  const place = log?.realWorkAt ? at(log.realWorkAt) : last ? ` after ${formatLocation(last)}` : "";
  return misuse(
    `${thread.name} awaits something outside the simulation${place}: a real timer, real I/O or a hand-made promise.\n` +
      "Wait with Thread.sleep, join, a latch or a future.",
    log?.realWorkAt ?? last,
  );
}

export function notRepeatable(): Problem {
  return misuse(
    "The program did something else when the same schedule was run again.\n" +
      "It keeps state from one run to the next in an ordinary static or module-level variable, which the scheduler " +
      "cannot see, or it uses real time or randomness.",
    undefined,
  );
}

export function deadlock(threads: readonly SimulatedThread[]): Problem {
  const stuck = threads.filter(({ request }) => request && !request.operation.blocks?.idle);
  const missed = stuck.flatMap(({ request }) => request?.operation.blocks?.missedWakeUp?.() ?? []);
  const headline = missed.length > 0 ? "Lost wake-up: no thread can move." : "Deadlock: no thread can move.";
  const culpritsFirst = [...stuck.filter(({ id }) => id > 0), ...stuck.filter(({ id }) => id === 0)];
  return {
    kind: "deadlock",
    message: [headline, ...culpritsFirst.map(describeStuck), ...new Set(missed)].join("\n"),
    location: culpritsFirst.map(({ request }) => request?.stack[0]).find((location) => location !== undefined),
  };
}

export function endlessLoop(thread: SimulatedThread, log: StepLog | undefined): Problem {
  const own = log?.steps.filter((step) => step.thread === thread.name).slice(-12) ?? [];
  const stale = own.findLast((step) => step.note?.startsWith("stale"));
  const step = stale ?? own.findLast(({ action }) => action.includes("→")) ?? own.at(-1);
  const repeats = step ? `: it repeats "${step.action}"${at(step.location)}` : "";
  const reason = stale
    ? "Another thread has written a new value, but nothing orders that write before this read, so it may never be seen."
    : "Every other thread has had its turn, and none of them ends the loop.";
  return {
    kind: "livelock",
    message: `${thread.name} never leaves its loop${repeats}.\n${reason}`,
    location: step?.location,
  };
}

function describeStuck(thread: SimulatedThread): string {
  const held = [...thread.held].map((lock) => lock.name).join(" and ");
  const holder = thread.request?.operation.blocks?.holder?.();
  const holds = held === "" ? "" : ` holds ${held} and`;
  const heldBy = holder ? `, held by ${holder.name}${holder.life === "ended" ? ", which has ended" : ""}` : "";
  const location = thread.request?.stack[0];
  const place = location ? ` (${formatLocation(location)})` : "";
  return `  ${thread.name}${holds} waits at "${thread.request?.operation.label()}"${heldBy}${place}`;
}

export function misuse(message: string, location: SourceLocation | undefined): Problem {
  return { kind: "error", message, location, error: new SimulationError(message, location) };
}

function at(location: SourceLocation | undefined): string {
  return location ? ` at ${formatLocation(location)}` : "";
}
