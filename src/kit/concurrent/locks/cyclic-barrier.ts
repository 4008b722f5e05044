import { IllegalArgumentException } from "../../lang/exceptions.ts";
import { BrokenBarrierException, TimeoutException } from "../exceptions.ts";
import { here, note } from "../scheduler/current.ts";
import type { Operation } from "../scheduler/operation.ts";
import { perform, runningThread } from "../scheduler/perform.ts";
import { Resource } from "../scheduler/resource.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import type { VectorClock } from "../scheduler/vector-clock.ts";
import { type Runnable, runTask } from "../thread.ts";
import { millisOf, type OptionalTimeout } from "../time-unit.ts";
import { Mutex } from "./mutex.ts";

/** One use of the barrier. */
interface Generation {
  phase: "gathering" | "tripped" | "broken";
  arrived: number;
  readonly clock: VectorClock;
}

type BarrierStep<Result> = Omit<Operation<Result>, "on">;

/** Holds threads until a fixed number have come, lets them all go, and starts again. If one gives up, all fail. */
export class CyclicBarrier {
  /** Held while the action runs, when every other call waits. */
  private readonly mutex: Mutex = new Mutex("barrier", () => `the lock of ${this.resource.name}`);
  private readonly resource = new Resource<{ generation: Generation }>({
    kind: "barrier",
    initial: () => ({ generation: newGeneration() }),
    show: ({ generation: { phase, arrived } }) =>
      phase === "broken" ? phase : `${arrived} of ${this.parties} waiting`,
    partOf: this.mutex.resource,
  });

  /** @param action run by the last thread to arrive, before any goes on */
  constructor(
    private readonly parties: number,
    private readonly action?: Runnable,
  ) {
    if (!(parties > 0)) throw new IllegalArgumentException();
  }

  /**
   * Returns how many had yet to come: 0 for the last. What each thread did before it happens-before the action, and the
   * action happens-before every return.
   */
  async await(...timeout: OptionalTimeout): Promise<number> {
    const millis = millisOf(timeout);
    const thread = runningThread();
    const at = here();
    const call = (): string => `${this.resource.name}.await()`;
    const onInterrupt = (): void => this.break();
    // A broken barrier is reported ahead of an interrupt.
    const until = (): boolean => !thread.interrupted || this.generation.phase === "broken";
    const { generation, index } = await this.step({
      access: "write",
      label: call,
      quiet: true,
      blocks: { until, interruptible: "whileBlocked", onInterrupt },
      perform: () => this.arrive(thread, millis),
    });
    if (index === 0) {
      if (this.action) await this.runAction(this.action, at);
      return index;
    }
    return this.step({
      access: "write",
      at,
      label: () => `return from ${call()}`,
      blocks: {
        until: () => generation.phase !== "gathering",
        timeout: millis,
        interruptible: "whileBlocked",
        onInterrupt,
      },
      perform: () => {
        if (generation.phase === "gathering") this.timeOut();
        if (generation.phase === "broken") throw new BrokenBarrierException();
        thread.acquire(generation.clock);
        return index;
      },
    });
  }

  /** Makes the barrier as new. Those who wait get a BrokenBarrierException. */
  reset(): Promise<void> {
    return this.step({
      access: "write",
      label: () => `${this.resource.name}.reset()`,
      perform: () => {
        this.generation.phase = "broken";
        this.resource.state.generation = newGeneration();
      },
    });
  }

  isBroken(): Promise<boolean> {
    return this.ask("isBroken", () => this.generation.phase === "broken");
  }

  getNumberWaiting(): Promise<number> {
    return this.ask("getNumberWaiting", () => this.generation.arrived);
  }

  getParties(): number {
    return this.parties;
  }

  private get generation(): Generation {
    return this.resource.state.generation;
  }

  private arrive(thread: SimulatedThread, millis: number | undefined): { generation: Generation; index: number } {
    const { generation } = this;
    if (generation.phase === "broken") throw new BrokenBarrierException();
    generation.arrived += 1;
    thread.release(generation.clock);
    const index = this.parties - generation.arrived;
    if (index > 0) {
      if (millis !== undefined && millis <= 0) this.timeOut();
      note(() => `waits for ${index} more`);
    } else {
      thread.acquire(generation.clock);
      if (this.action) this.mutex.take(thread);
      else this.trip(thread);
      note(() => (this.action ? "the last to arrive: runs the action" : "the last to arrive: all go on"));
    }
    return { generation, index };
  }

  private async runAction(action: Runnable, at: Operation<void>["at"]): Promise<void> {
    let returned = false;
    try {
      await runTask(action);
      returned = true;
    } finally {
      await this.step({
        access: "write",
        at,
        label: () => `${this.resource.name} ${returned ? "lets all go on" : "breaks"}`,
        perform: (thread) => {
          if (returned) this.trip(thread);
          else this.break();
          this.mutex.give(thread);
        },
      });
    }
  }

  private trip(thread: SimulatedThread): void {
    this.generation.phase = "tripped";
    thread.release(this.generation.clock);
    this.resource.state.generation = newGeneration();
  }

  private break(): void {
    this.generation.phase = "broken";
    this.generation.arrived = 0;
    note(() => "breaks the barrier");
  }

  private timeOut(): never {
    this.break();
    throw new TimeoutException();
  }

  private ask<Result>(method: string, answer: () => Result): Promise<Result> {
    return this.step({ access: "read", label: () => `${this.resource.name}.${method}()`, perform: answer });
  }

  private step<Result>({ blocks, ...operation }: BarrierStep<Result>): Promise<Result> {
    const lock = this.mutex.blocking(runningThread());
    return perform({ ...operation, on: this.resource, blocks: { ...lock, needs: lock.until, ...blocks } });
  }
}

function newGeneration(): Generation {
  return { phase: "gathering", arrived: 0, clock: [] };
}
