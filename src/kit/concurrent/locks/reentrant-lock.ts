import type { SourceLocation } from "../../../trace/location.ts";
import { NotModelledError } from "../../lang/exceptions.ts";
import { IllegalMonitorStateException } from "../exceptions.ts";
import { here, note } from "../scheduler/current.ts";
import { perform, runningThread } from "../scheduler/perform.ts";
import { Resource } from "../scheduler/resource.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import { millisOf, type OptionalTimeout } from "../time-unit.ts";
import type { Lock, WaitOptions } from "./lock.ts";
import { Mutex } from "./mutex.ts";
import { WaitSet } from "./wait-set.ts";

/** A lock that is taken and given back by hand. A fair one goes to the thread that has waited longest. */
export class ReentrantLock implements Lock {
  private readonly mutex: Mutex;
  private readonly line = new Resource<SimulatedThread[]>({ kind: "line", initial: () => [] });

  /** @param name for the trace; by default, that of the variable which the lock is assigned to */
  constructor(
    private readonly fair = false,
    name?: string,
  ) {
    this.mutex = new Mutex("lock", () => name);
  }

  async lock(): Promise<void> {
    await this.acquire("lock", {});
  }

  async lockInterruptibly(): Promise<void> {
    await this.acquire("lockInterruptibly", { interruptible: "always" });
  }

  /** Without a time-out it never waits, and takes even a fair lock ahead of those who do. */
  tryLock(...timeout: OptionalTimeout): Promise<boolean> {
    if (timeout.length > 0) return this.acquire("tryLock", { timeout: millisOf(timeout), interruptible: "always" });
    return perform({
      on: this.mutex.resource,
      access: "write",
      label: () => `${this.mutex.name}.tryLock()`,
      fruitless: (taken) => !taken,
      perform: (thread) => this.takeIf(this.mutex.admits(thread), thread),
    });
  }

  unlock(): Promise<void> {
    return perform({
      on: this.mutex.resource,
      access: "write",
      label: () => `${this.mutex.name}.unlock()`,
      perform: (thread) => {
        if (this.mutex.owner !== thread) throw new IllegalMonitorStateException();
        this.mutex.give(thread);
      },
    });
  }

  newCondition(): Condition {
    if (this.fair) throw new NotModelledError("A Condition of a fair lock");
    return new Condition(new WaitSet(this.mutex, "condition"));
  }

  isLocked(): Promise<boolean> {
    return perform({
      on: this.mutex.resource,
      access: "read",
      label: () => `${this.mutex.name}.isLocked()`,
      perform: () => this.mutex.owner !== undefined,
    });
  }

  isHeldByCurrentThread(): boolean {
    return this.getHoldCount() > 0;
  }

  getHoldCount(): number {
    return this.mutex.holdsOf(runningThread());
  }

  isFair(): boolean {
    return this.fair;
  }

  private async acquire(method: string, waitOptions: WaitOptions): Promise<boolean> {
    const thread = runningThread();
    const at = this.fair ? here() : undefined;
    if (this.fair && (await this.takeOrJoinLine(method, waitOptions, at))) return true;
    const isMyTurn = (): boolean => this.mutex.admits(thread) && (!this.fair || this.line.state[0] === thread);
    const leaveLine = (): void => {
      if (this.fair) this.line.state.splice(this.line.state.indexOf(thread), 1);
    };
    return perform({
      on: this.mutex.resource,
      access: "write",
      at,
      label: () => `${this.mutex.name}.${method}()`,
      quiet: waitOptions.timeout === undefined,
      blocks: { ...this.mutex.blocking(thread), ...waitOptions, until: isMyTurn, onInterrupt: leaveLine },
      fruitless: (taken) => !taken,
      perform: () => {
        const taken = this.takeIf(isMyTurn(), thread);
        leaveLine();
        return taken;
      },
    });
  }

  private takeOrJoinLine(method: string, { interruptible }: WaitOptions, at?: SourceLocation): Promise<boolean> {
    return perform({
      on: this.mutex.resource,
      access: "write",
      at,
      label: () => `${this.mutex.name}.${method}()`,
      quiet: true,
      blocks: interruptible && { until: () => true, interruptible },
      fruitless: (taken) => !taken,
      perform: (thread) => {
        const line = this.line.state;
        const mayEnter = this.mutex.owner === thread || (this.mutex.owner === undefined && line.length === 0);
        if (this.takeIf(mayEnter, thread)) return true;
        line.push(thread);
        note(() => `joins the queue as number ${line.length}`);
        return false;
      },
    });
  }

  private takeIf(allowed: boolean, thread: SimulatedThread): boolean {
    if (allowed) this.mutex.take(thread);
    return allowed;
  }
}

/** One of a lock's wait sets. Made by `Lock.newCondition`. */
export class Condition {
  constructor(private readonly waitSet: WaitSet) {}

  /** Gives the lock up until signalled. It may also return for no reason. False if the time ran out. */
  await(...timeout: OptionalTimeout): Promise<boolean> {
    return this.waitSet.wait(millisOf(timeout));
  }

  signal(): Promise<void> {
    return this.waitSet.wake("signal", "one");
  }

  signalAll(): Promise<void> {
    return this.waitSet.wake("signalAll", "all");
  }
}
