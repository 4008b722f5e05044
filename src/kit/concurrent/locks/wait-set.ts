import { formatLocation } from "../../../trace/location.ts";
import { virtualClock } from "../../lang/clock.ts";
import { IllegalMonitorStateException } from "../exceptions.ts";
import { COST } from "../scheduler/chooser.ts";
import { chooseVariant, here, note } from "../scheduler/current.ts";
import { perform, runningThread } from "../scheduler/perform.ts";
import { Resource } from "../scheduler/resource.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import type { Mutex } from "./mutex.ts";

interface Waiter {
  readonly thread: SimulatedThread;
  readonly holds: number;
  readonly deadline: number;
  woken: boolean;
}

interface Waiters {
  waiters: Waiter[];
  hadSpuriousWakeUp: boolean;
  /** What the last wake-up call achieved, to explain a thread that is left waiting. */
  lastCall: string | undefined;
}

/** The threads that have given up a mutex until they are woken: behind `wait`, and behind each `Condition`. */
export class WaitSet {
  private readonly resource: Resource<Waiters>;

  constructor(
    private readonly mutex: Mutex,
    private readonly style: "monitor" | "condition",
  ) {
    this.resource = new Resource<Waiters>({
      kind: "condition",
      initial: () => ({ waiters: [], hadSpuriousWakeUp: false, lastCall: undefined }),
    });
  }

  /** Gives the mutex up, however often it was entered, and takes it back before returning. False after a time-out. */
  async wait(timeout: number | undefined): Promise<boolean> {
    const { mutex } = this;
    const at = here();
    const thread = runningThread();
    const call = (): string => this.call(this.style === "monitor" ? "wait" : "await");
    const waiter = await perform({
      on: mutex.resource,
      access: "write",
      at,
      label: call,
      quiet: true,
      blocks: {
        until: () => true,
        interruptible: mutex.owner === thread || this.style === "condition" ? "always" : undefined,
      },
      perform: () => this.enter(thread, timeout),
    });
    const leave = (): void => {
      this.resource.state.waiters = this.resource.state.waiters.filter((other) => other !== waiter);
      mutex.take(thread, waiter.holds);
    };
    await perform({
      on: mutex.resource,
      access: "write",
      at,
      label: () => `return from ${call()}`,
      blocks: {
        ...mutex.blocking(thread),
        until: () => waiter.woken,
        needs: () => mutex.admits(thread),
        timeout,
        interruptible: "whileBlocked",
        onInterrupt: leave,
        state: () => (this.style === "monitor" && !isStillWaiting(waiter) ? "BLOCKED" : undefined),
        missedWakeUp: () => (waiter.woken ? undefined : this.resource.state.lastCall),
      },
      perform: leave,
    });
    return waiter.woken;
  }

  /** A monitor may wake any one of its waiters; a condition wakes the one that has waited longest. */
  wake(method: string, howMany: "one" | "all"): Promise<void> {
    return perform({
      on: this.mutex.resource,
      access: "write",
      label: () => this.call(method),
      perform: (thread) => {
        this.requireOwner(thread);
        const waiting = this.resource.state.waiters.filter(isStillWaiting);
        const anyOne = howMany === "one" && this.style === "monitor";
        const first = anyOne ? chooseVariant(waiting.length, COST.order) : 0;
        const woken = howMany === "all" ? waiting : waiting.slice(first, first + 1);
        for (const waiter of woken) waiter.woken = true;

        const names = woken.map((waiter) => waiter.thread.name).join(" and ") || "nobody";
        const location = thread.request?.stack[0];
        const place = location ? ` at ${formatLocation(location)}` : "";
        this.resource.state.lastCall = `The last ${method}, by ${thread.name}${place}, woke ${names}.`;
        note(() => `wakes ${names}`);
      },
    });
  }

  private enter(thread: SimulatedThread, timeout: number | undefined): Waiter {
    this.requireOwner(thread);
    const { state } = this.resource;
    // Java lets a wait end for no reason. Once in a schedule is enough to expose a condition that is not checked again.
    const spurious = !state.hadSpuriousWakeUp && chooseVariant(2, COST.spuriousWakeUp) === 1;
    state.hadSpuriousWakeUp ||= spurious;
    if (spurious) note(() => "spurious wake-up: this wait ends although nobody wakes it");
    const deadline = virtualClock.now() + (timeout ?? Number.POSITIVE_INFINITY);
    const waiter = { thread, holds: this.mutex.holdsOf(thread), deadline, woken: spurious };
    state.waiters.push(waiter);
    this.mutex.give(thread, waiter.holds);
    return waiter;
  }

  private requireOwner(thread: SimulatedThread): void {
    if (this.mutex.owner === thread) return;
    throw new IllegalMonitorStateException(this.style === "monitor" ? "current thread is not owner" : undefined);
  }

  private call(method: string): string {
    return this.style === "monitor" ? `${method}(${this.mutex.name})` : `${this.resource.name}.${method}()`;
  }
}

function isStillWaiting({ woken, thread, deadline }: Waiter): boolean {
  return !woken && !thread.interrupted && deadline >= virtualClock.now();
}
