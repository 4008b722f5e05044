import { COST } from "../scheduler/chooser.ts";
import { chooseVariant, here, note } from "../scheduler/current.ts";
import { perform } from "../scheduler/perform.ts";
import { Resource } from "../scheduler/resource.ts";
import type { VectorClock } from "../scheduler/vector-clock.ts";

interface Update {
  readonly delta: number;
  readonly clock: Readonly<VectorClock>;
}

/** A counter that loses no update, but whose sum is no snapshot: Java spreads it over cells, and reads them in turn. */
export class LongAdder {
  private readonly resource: Resource<Set<Update>>;

  /** @param name for the trace; by default, that of the variable which the adder is assigned to */
  constructor(name?: string) {
    this.resource = new Resource<Set<Update>>({
      kind: "adder",
      name: () => name,
      initial: () => new Set(),
      show: (updates) => String(totalOf([...updates])),
    });
  }

  add(delta: number): Promise<void> {
    return this.update(`add(${delta})`, delta);
  }

  increment(): Promise<void> {
    return this.update("increment()", 1);
  }

  decrement(): Promise<void> {
    return this.update("decrement()", -1);
  }

  /** Counts every update made before the call, and any of those made during it. Each one counted happens-before it. */
  sum(): Promise<number> {
    return this.total("sum", "read");
  }

  longValue(): Promise<number> {
    return this.total("longValue", "read");
  }

  async intValue(): Promise<number> {
    return (await this.total("intValue", "read")) | 0;
  }

  /** An update that it does not count stays for the next sum. */
  sumThenReset(): Promise<number> {
    return this.total("sumThenReset", "write");
  }

  async reset(): Promise<void> {
    await this.total("reset", "write");
  }

  private update(call: string, delta: number): Promise<void> {
    return perform({
      on: this.resource,
      access: "write",
      label: () => `${this.resource.name}.${call}`,
      perform: (thread) => void this.resource.state.add({ delta, clock: [...thread.clock] }),
    });
  }

  /** @param access "write" takes away what it counts */
  private async total(method: string, access: "read" | "write"): Promise<number> {
    const on = this.resource;
    const at = here();
    const call = (): string => `${on.name}.${method}()`;
    let before: ReadonlySet<Update> = new Set();
    await perform({
      on,
      access: "read",
      label: () => `begin ${call()}`,
      quiet: true,
      perform: () => {
        before = new Set(on.state);
        // The same answer only while nothing is added, which is how a waiting loop is recognized.
        return [...before].at(-1);
      },
    });
    return perform({
      on,
      access,
      at,
      label: call,
      fruitless: (sum) => sum === 0,
      perform: (thread) => {
        const updates = [...(access === "read" ? new Set([...before, ...on.state]) : on.state)];
        const isCertain = (update: Update): boolean => before.has(update) && on.state.has(update);
        const counted = updates.filter((update) => isCertain(update) || chooseVariant(2, COST.order) === 0);
        const missed = updates.length - counted.length;
        if (missed > 0) note(() => `misses ${missed} of the updates made meanwhile`);
        for (const update of counted) {
          thread.acquire(update.clock);
          if (access === "write") on.state.delete(update);
        }
        return totalOf(counted);
      },
    });
  }
}

function totalOf(updates: readonly Update[]): number {
  return updates.reduce((sum, { delta }) => sum + delta, 0);
}
