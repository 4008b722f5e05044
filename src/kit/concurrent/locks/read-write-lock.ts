import { NotModelledError, UnsupportedOperationException } from "../../lang/exceptions.ts";
import { IllegalMonitorStateException } from "../exceptions.ts";
import { here, note } from "../scheduler/current.ts";
import type { Operation } from "../scheduler/operation.ts";
import { perform, runningThread } from "../scheduler/perform.ts";
import { Resource } from "../scheduler/resource.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import { millisOf, type OptionalTimeout } from "../time-unit.ts";
import type { Lock, WaitOptions } from "./lock.ts";
import { Condition } from "./reentrant-lock.ts";
import { SharedMutex } from "./shared-mutex.ts";
import { WaitSet } from "./wait-set.ts";

interface Waiter {
  readonly thread: SimulatedThread;
  readonly writes: boolean;
}

/** Many readers, or one writer. A writer at the head of the queue keeps new readers out, so that it does not starve. */
export class ReentrantReadWriteLock {
  private readonly mutex: SharedMutex;
  private readonly line = new Resource<Waiter[]>({ kind: "line", initial: () => [] });
  private readonly read: Lock;
  private readonly write: Lock;

  /** @param name for the trace; by default, that of the variable which the lock is assigned to */
  constructor(
    private readonly fair = false,
    name?: string,
  ) {
    this.mutex = new SharedMutex("lock", () => name);
    this.read = new ReadLock(this.mutex, this.line, fair);
    this.write = new WriteLock(this.mutex, this.line, fair);
  }

  readLock(): Lock {
    return this.read;
  }

  writeLock(): Lock {
    return this.write;
  }

  getReadLockCount(): Promise<number> {
    return this.ask("getReadLockCount", () => [...this.mutex.readers.values()].reduce((sum, holds) => sum + holds, 0));
  }

  isWriteLocked(): Promise<boolean> {
    return this.ask("isWriteLocked", () => this.mutex.owner !== undefined);
  }

  getQueueLength(): Promise<number> {
    return this.ask("getQueueLength", () => this.line.state.length);
  }

  getReadHoldCount(): number {
    return this.mutex.readers.get(runningThread()) ?? 0;
  }

  getWriteHoldCount(): number {
    return this.mutex.holdsOf(runningThread());
  }

  isWriteLockedByCurrentThread(): boolean {
    return this.getWriteHoldCount() > 0;
  }

  isFair(): boolean {
    return this.fair;
  }

  private ask<Result>(method: string, answer: () => Result): Promise<Result> {
    const { resource } = this.mutex;
    return perform({ on: resource, access: "read", label: () => `${resource.name}.${method}()`, perform: answer });
  }
}

/** Both locks share one queue. As in Java, only the thread at its head may enter, but a newcomer may overtake it. */
abstract class Side implements Lock {
  protected abstract readonly writes: boolean;

  constructor(
    protected readonly mutex: SharedMutex,
    private readonly line: Resource<Waiter[]>,
    protected readonly fair: boolean,
  ) {}

  async lock(): Promise<void> {
    await this.acquire("lock", {});
  }

  async lockInterruptibly(): Promise<void> {
    await this.acquire("lockInterruptibly", { interruptible: "always" });
  }

  /** Without a time-out it never waits, and takes no notice of the queue. */
  tryLock(...timeout: OptionalTimeout): Promise<boolean> {
    if (timeout.length > 0) return this.acquire("tryLock", { timeout: millisOf(timeout), interruptible: "always" });
    return this.attempt("tryLock", { perform: (thread) => this.takeIf(this.admits(thread), thread) });
  }

  unlock(): Promise<void> {
    const label = (): string => this.call("unlock");
    return perform({ on: this.mutex.resource, access: "write", label, perform: (thread) => this.give(thread) });
  }

  abstract newCondition(): Condition;
  protected abstract admits(thread: SimulatedThread): boolean;
  protected abstract take(thread: SimulatedThread): void;
  protected abstract give(thread: SimulatedThread): void;

  private async acquire(method: string, { timeout, interruptible }: WaitOptions): Promise<boolean> {
    const thread = runningThread();
    const waiter = { thread, writes: this.writes };
    const at = here();
    const mayWait = timeout === undefined || timeout > 0;
    const taken = await this.attempt(method, {
      quiet: mayWait,
      blocks: interruptible && { until: () => true, interruptible },
      perform: () => {
        if (this.takeIf(this.admits(thread) && this.mayOvertake(thread), thread)) return true;
        if (mayWait) this.joinLine(waiter);
        return false;
      },
    });
    if (taken || !mayWait) return taken;

    const isMyTurn = (): boolean => this.line.state[0] === waiter && this.admits(thread);
    const leaveLine = (): void => void this.line.state.splice(this.line.state.indexOf(waiter), 1);
    const holder = (): SimulatedThread | undefined => (this.admits(thread) ? undefined : this.mutex.holder);
    return this.attempt(method, {
      at,
      quiet: timeout === undefined,
      blocks: {
        ...this.mutex.blocking(thread),
        until: isMyTurn,
        holder,
        timeout,
        interruptible,
        onInterrupt: leaveLine,
      },
      perform: () => {
        const entered = this.takeIf(isMyTurn(), thread);
        leaveLine();
        return entered;
      },
    });
  }

  private mayOvertake(thread: SimulatedThread): boolean {
    const [head] = this.line.state;
    if (head === undefined || this.mutex.owner === thread || this.mutex.readers.has(thread)) return true;
    return !this.fair && (this.writes || !head.writes);
  }

  private joinLine(waiter: Waiter): void {
    const ahead = this.line.state.at(-1)?.thread;
    this.line.state.push(waiter);
    note(() => (ahead ? `joins the queue behind ${ahead.name}` : "joins the queue"));
  }

  private takeIf(allowed: boolean, thread: SimulatedThread): boolean {
    if (allowed) this.take(thread);
    return allowed;
  }

  private attempt(method: string, step: Omit<Operation<boolean>, "on" | "access" | "label">): Promise<boolean> {
    const label = (): string => this.call(method);
    return perform({ on: this.mutex.resource, access: "write", label, fruitless: (taken) => !taken, ...step });
  }

  private call(method: string): string {
    return `${this.mutex.name}.${this.writes ? "writeLock" : "readLock"}().${method}()`;
  }
}

class ReadLock extends Side {
  protected readonly writes = false;

  newCondition(): Condition {
    throw new UnsupportedOperationException();
  }

  protected admits(thread: SimulatedThread): boolean {
    return this.mutex.admitsReader(thread);
  }

  protected take(thread: SimulatedThread): void {
    this.mutex.takeShared(thread);
  }

  protected give(thread: SimulatedThread): void {
    this.mutex.giveShared(thread);
  }
}

class WriteLock extends Side {
  protected readonly writes = true;

  newCondition(): Condition {
    if (this.fair) throw new NotModelledError("A Condition of a fair lock");
    return new Condition(new WritersWaitSet(this.mutex));
  }

  protected admits(thread: SimulatedThread): boolean {
    return this.mutex.admits(thread);
  }

  protected take(thread: SimulatedThread): void {
    this.mutex.take(thread);
  }

  protected give(thread: SimulatedThread): void {
    if (this.mutex.owner !== thread) throw new IllegalMonitorStateException();
    this.mutex.give(thread);
  }
}

class WritersWaitSet extends WaitSet {
  constructor(private readonly shared: SharedMutex) {
    super(shared, "condition");
  }

  override wait(timeout: number | undefined): Promise<boolean> {
    const thread = runningThread();
    if (this.shared.owner === thread && this.shared.readers.has(thread)) {
      throw new NotModelledError("Awaiting a Condition while also holding the read lock");
    }
    return super.wait(timeout);
  }
}
