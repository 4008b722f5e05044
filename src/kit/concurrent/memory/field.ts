import { COST } from "../scheduler/chooser.ts";
import { chooseVariant, currentExecution, here, note } from "../scheduler/current.ts";
import { perform } from "../scheduler/perform.ts";
import { Resource } from "../scheduler/resource.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import { brief } from "../scheduler/step-log.ts";
import { happensBefore, type Moment, type VectorClock } from "../scheduler/vector-clock.ts";
import { AccessHistory } from "./races.ts";

/** A variable that threads share. Each read and each write is a step of its own. */
export interface Field<T> {
  get(): Promise<T>;
  set(value: T): Promise<void>;
}

interface Write<T> {
  readonly value: T;
  readonly moment: Moment;
  readonly clock: Readonly<VectorClock>;
}

interface History<T> {
  readonly writes: Write<T>[];
  readonly accesses: AccessHistory;
}

const BEFORE_EVERYTHING = { moment: { thread: 0, time: 0 }, clock: [] };

/**
 * A plain Java field: a read may return any write that happens-before does not hide.
 * @param name for the trace; by default, that of the variable which the field is assigned to
 */
export function field<T>(initial: T, name?: string): Field<T> {
  return new PlainField(initial, name);
}

class PlainField<T> implements Field<T> {
  private readonly resource: Resource<History<T>>;

  constructor(initial: T, name: string | undefined) {
    this.resource = new Resource({
      kind: "field",
      name: () => name,
      initial: (creator) => firstWrites(initial, creator),
      show: ({ writes }) => brief(writes.at(-1)?.value),
    });
  }

  get(): Promise<T> {
    return perform({
      on: this.resource,
      access: "read",
      label: () => `read ${this.resource.name}`,
      perform: (thread) => {
        const { writes, accesses } = this.resource.state;
        accesses.check(this.resource, thread, "read", thread.request?.stack[0]);
        const values = visibleValues(writes, thread.clock);
        const index = this.choose(values, thread);
        if (index > 0) note(() => `stale: the newest value is ${brief(values[0])}`);
        return values[index] as T;
      },
    });
  }

  set(value: T): Promise<void> {
    return perform({
      on: this.resource,
      access: "write",
      label: () => `write ${this.resource.name} = ${brief(value)}`,
      perform: (thread) => {
        const { writes, accesses } = this.resource.state;
        accesses.check(this.resource, thread, "write", thread.request?.stack[0]);
        writes.push({ value, moment: thread.now, clock: [...thread.clock] });
      },
    });
  }

  /** A loop keeps the value that it has for as long as it may, as it does when the JIT hoists the read out of it. */
  private choose(values: readonly T[], thread: SimulatedThread): number {
    const stuck = thread.loop.stuckOn(this.resource);
    const kept = stuck ? values.indexOf(stuck.answer as T) : -1;
    if (kept < 0) return chooseVariant(values.length, COST.staleRead);
    if (values.length > 1) currentExecution()?.cutShort("loop");
    return kept;
  }
}

/**
 * A field holds 0, false or null before its initializer runs, and the initializer is a write like any other. A thread
 * that gets hold of the object through a data race may see the field as it was before.
 */
function firstWrites<T>(initial: T, creator: SimulatedThread | undefined): History<T> {
  const accesses = new AccessHistory(false);
  const zero = defaultValue(initial);
  if (creator === undefined || zero === initial)
    return { writes: [{ value: initial, ...BEFORE_EVERYTHING }], accesses };
  accesses.add(creator, "write", here());
  const initializer = { value: initial, moment: creator.now, clock: [...creator.clock] };
  return { writes: [{ value: zero as T, ...BEFORE_EVERYTHING }, initializer], accesses };
}

function defaultValue(like: unknown): unknown {
  if (typeof like === "number") return 0;
  if (typeof like === "bigint") return 0n;
  if (typeof like === "boolean") return false;
  return like === undefined ? undefined : null;
}

/** JLS 17.4.5: a write is hidden when it happens-before another write that happens-before the read. Newest first. */
function visibleValues<T>(writes: readonly Write<T>[], reader: Readonly<VectorClock>): T[] {
  const values = new Set<T>();
  const hiding: Write<T>[] = [];
  for (const write of writes.toReversed()) {
    if (hiding.some((later) => happensBefore(write.moment, later.clock))) continue;
    values.add(write.value);
    if (happensBefore(write.moment, reader)) hiding.push(write);
  }
  return [...values];
}
