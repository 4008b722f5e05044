import type { Blocking } from "../scheduler/operation.ts";
import { Resource } from "../scheduler/resource.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";

const FREE = -1;

interface Ownership {
  owner: SimulatedThread | undefined;
  holds: number;
}

/** What a monitor and a ReentrantLock have in common: one owner at a time, who may enter again. */
export class Mutex {
  readonly resource: Resource<Ownership>;

  constructor(kind: string, name: () => string | undefined) {
    this.resource = new Resource<Ownership>({
      kind,
      name,
      initial: () => ({ owner: undefined, holds: 0 }),
      show: () => this.describe(),
      gauge: ({ owner }) => owner?.id ?? FREE,
    });
  }

  get name(): string {
    return this.resource.name;
  }

  get owner(): SimulatedThread | undefined {
    return this.resource.state.owner;
  }

  /** A thread that keeps others out. */
  get holder(): SimulatedThread | undefined {
    return this.owner;
  }

  holdsOf(thread: SimulatedThread): number {
    return this.owner === thread ? this.resource.state.holds : 0;
  }

  admits(thread: SimulatedThread): boolean {
    return this.owner === undefined || this.owner === thread;
  }

  /** How an operation of `thread` waits for this mutex. */
  blocking(thread: SimulatedThread): Blocking {
    return {
      until: () => this.admits(thread),
      closedAt: (owner) => owner !== FREE && owner !== thread.id,
      holder: () => (this.admits(thread) ? undefined : this.holder),
    };
  }

  /** Each unlock happens-before every later lock of the same mutex. */
  take(thread: SimulatedThread, holds = 1): void {
    const { state, clock } = this.resource;
    state.owner = thread;
    state.holds += holds;
    thread.held.add(this.resource);
    thread.acquire(clock);
  }

  give(thread: SimulatedThread, holds = 1): void {
    const { state, clock } = this.resource;
    state.holds -= holds;
    if (state.holds > 0) return;
    state.owner = undefined;
    thread.held.delete(this.resource);
    thread.release(clock);
  }

  protected describe(): string {
    const { owner, holds } = this.resource.state;
    return owner ? `held by ${owner.name}${holds > 1 ? ` ×${holds}` : ""}` : "free";
  }
}
