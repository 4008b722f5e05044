import { perform } from "../scheduler/perform.ts";
import { brief } from "../scheduler/step-log.ts";
import { VolatileField } from "./volatile.ts";

type Update<T> = (current: T) => T | Promise<T>;

/** A volatile field that can also be read and written in a single step. Like any field, it may be given a name for the trace. */
abstract class Atomic<T> extends VolatileField<T> {
  compareAndSet(expected: T, next: T): Promise<boolean> {
    return perform({
      on: this.resource,
      access: "write",
      label: () => `${this.resource.name}.compareAndSet(${brief(expected)}, ${brief(next)})`,
      fruitless: (swapped) => !swapped,
      perform: (thread) => {
        const { state, clock } = this.resource;
        thread.acquire(clock);
        if (state.value !== expected) return false;
        thread.release(clock);
        state.value = next;
        return true;
      },
    });
  }

  getAndSet(next: T): Promise<T> {
    return this.exchange("getAndSet", [next], () => next, "before");
  }

  /** A compare-and-set loop, as in Java: `update` may run more than once. */
  async updateAndGet(update: Update<T>): Promise<T> {
    return (await this.retry(update)).after;
  }

  async getAndUpdate(update: Update<T>): Promise<T> {
    return (await this.retry(update)).before;
  }

  accumulateAndGet(given: T, combine: (current: T, given: T) => T | Promise<T>): Promise<T> {
    return this.updateAndGet((current) => combine(current, given));
  }

  getAndAccumulate(given: T, combine: (current: T, given: T) => T | Promise<T>): Promise<T> {
    return this.getAndUpdate((current) => combine(current, given));
  }

  protected exchange(method: string, args: T[], next: (current: T) => T, answer: "before" | "after"): Promise<T> {
    let changed = false;
    return perform({
      on: this.resource,
      access: "write",
      label: () => `${this.resource.name}.${method}(${args.map(brief).join(", ")})`,
      fruitless: () => !changed,
      perform: (thread) => {
        const { state, clock } = this.resource;
        const before = state.value;
        thread.acquire(clock);
        thread.release(clock);
        state.value = next(before);
        changed = state.value !== before;
        return answer === "before" ? before : state.value;
      },
    });
  }

  private async retry(update: Update<T>): Promise<{ before: T; after: T }> {
    for (;;) {
      const before = await this.get();
      const after = await update(before);
      if (await this.compareAndSet(before, after)) return { before, after };
    }
  }
}

abstract class AtomicNumber extends Atomic<number> {
  incrementAndGet(): Promise<number> {
    return this.exchange("incrementAndGet", [], (value) => this.add(value, 1), "after");
  }

  getAndIncrement(): Promise<number> {
    return this.exchange("getAndIncrement", [], (value) => this.add(value, 1), "before");
  }

  decrementAndGet(): Promise<number> {
    return this.exchange("decrementAndGet", [], (value) => this.add(value, -1), "after");
  }

  getAndDecrement(): Promise<number> {
    return this.exchange("getAndDecrement", [], (value) => this.add(value, -1), "before");
  }

  addAndGet(delta: number): Promise<number> {
    return this.exchange("addAndGet", [delta], (value) => this.add(value, delta), "after");
  }

  getAndAdd(delta: number): Promise<number> {
    return this.exchange("getAndAdd", [delta], (value) => this.add(value, delta), "before");
  }

  protected abstract add(value: number, delta: number): number;
}

/** Wraps round at 32 bits, as an `int` does. */
export class AtomicInteger extends AtomicNumber {
  constructor(initial = 0, name?: string) {
    super(initial, "atomic", name);
  }

  protected add(value: number, delta: number): number {
    return (value + delta) | 0;
  }
}

/** Holds a JavaScript number, so it is exact only up to 2^53. */
export class AtomicLong extends AtomicNumber {
  constructor(initial = 0, name?: string) {
    super(initial, "atomic", name);
  }

  protected add(value: number, delta: number): number {
    return value + delta;
  }
}

export class AtomicBoolean extends Atomic<boolean> {
  constructor(initial = false, name?: string) {
    super(initial, "atomic", name);
  }
}

/** Compares by identity. */
export class AtomicReference<T> extends Atomic<T> {
  constructor(initial: T, name?: string) {
    super(initial, "atomic", name);
  }
}
