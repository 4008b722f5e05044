import {
  IllegalArgumentException,
  IllegalStateException,
  NotModelledError,
  NullPointerException,
} from "../../lang/exceptions.ts";
import type { Blocking } from "../scheduler/operation.ts";
import { perform } from "../scheduler/perform.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import { brief } from "../scheduler/step-log.ts";
import { millisOf, type OptionalTimeout } from "../time-unit.ts";
import { Channel } from "./channel.ts";

const INTEGER_MAX_VALUE = 2 ** 31 - 1;

type WaitOptions = Pick<Blocking, "timeout" | "interruptible">;

/** A first-in, first-out queue for handing work from thread to thread. It holds no null. */
export abstract class BlockingQueue<E> {
  /** For the kit's pools, not for programs. */
  readonly channel: Channel<E>;

  protected constructor(capacity: number) {
    this.channel = new Channel(capacity);
  }

  /** Waits for room. */
  async put(element: E): Promise<void> {
    await this.insert("put", element, { interruptible: "always" });
  }

  /** False if there is no room now, or within the time-out. */
  offer(element: E, ...timeout: OptionalTimeout): Promise<boolean> {
    return this.insert("offer", element, waitOptionsOf(timeout));
  }

  async add(element: E): Promise<boolean> {
    if (await this.insert("add", element, { timeout: 0 })) return true;
    throw new IllegalStateException("Queue full");
  }

  /** Waits for an element. */
  take(): Promise<E> {
    return this.extract("take", { interruptible: "always" }) as Promise<E>;
  }

  /** Null if there is no element now, or within the time-out. */
  poll(...timeout: OptionalTimeout): Promise<E | null> {
    return this.extract("poll", waitOptionsOf(timeout));
  }

  peek(): Promise<E | null> {
    return this.look("peek", (thread) => (this.channel.size === 0 ? null : this.channel.peek(thread)));
  }

  size(): Promise<number> {
    return this.look("size", () => this.channel.size);
  }

  isEmpty(): Promise<boolean> {
    return this.look("isEmpty", () => this.channel.size === 0);
  }

  remainingCapacity(): Promise<number> {
    return this.look("remainingCapacity", () => this.channel.capacity - this.channel.size);
  }

  private insert(method: string, element: E, waitOptions: WaitOptions): Promise<boolean> {
    if (element === null || element === undefined) throw new NullPointerException();
    const { channel } = this;
    this.refuseHandOff();
    return perform({
      on: channel.resource,
      access: "write",
      label: () => `${channel.resource.name}.${method}(${brief(element)})`,
      quiet: waitOptions.timeout === undefined,
      blocks: { until: () => channel.hasRoom(), closedAt: (size) => size >= channel.capacity, ...waitOptions },
      fruitless: (inserted) => !inserted,
      perform: (thread) => channel.offer(element, thread),
    });
  }

  private extract(method: string, waitOptions: WaitOptions): Promise<E | null> {
    const { channel } = this;
    this.refuseHandOff();
    return perform({
      on: channel.resource,
      access: "write",
      label: () => `${channel.resource.name}.${method}()`,
      blocks: { until: () => channel.hasElement(), closedAt: (size) => size === 0, ...waitOptions },
      fruitless: (element) => element === null,
      perform: (thread) => channel.poll(thread),
    });
  }

  private look<Result>(method: string, answer: (thread: SimulatedThread) => Result): Promise<Result> {
    const { resource } = this.channel;
    return perform({ on: resource, access: "read", label: () => `${resource.name}.${method}()`, perform: answer });
  }

  private refuseHandOff(): void {
    if (this.channel.isHandOff) throw new NotModelledError("A SynchronousQueue outside a thread pool");
  }
}

export class ArrayBlockingQueue<E> extends BlockingQueue<E> {
  constructor(capacity: number) {
    super(positive(capacity));
  }
}

/** Without a capacity it is, for all practical purposes, never full. */
export class LinkedBlockingQueue<E> extends BlockingQueue<E> {
  constructor(capacity = INTEGER_MAX_VALUE) {
    super(positive(capacity));
  }
}

/** Holds nothing: a pool can offer it a task only while a worker is waiting for one. */
export class SynchronousQueue<E> extends BlockingQueue<E> {
  constructor() {
    super(0);
  }
}

function positive(capacity: number): number {
  if (!(capacity > 0)) throw new IllegalArgumentException();
  return capacity;
}

function waitOptionsOf(timeout: OptionalTimeout): WaitOptions {
  return timeout.length === 0 ? { timeout: 0 } : { timeout: millisOf(timeout), interruptible: "always" };
}
