import { IllegalMonitorStateException } from "../exceptions.ts";
import { Resource } from "../scheduler/resource.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import { Mutex } from "./mutex.ts";

/** A mutex that any number of readers may hold in place of one owner. The owner may read as well. */
export class SharedMutex extends Mutex {
  /** How often each reader has entered. */
  private readonly reading = new Resource<Map<SimulatedThread, number>>({
    kind: "readLock",
    name: () => `${this.name}.readLock()`,
    initial: () => new Map(),
  });

  get readers(): ReadonlyMap<SimulatedThread, number> {
    return this.reading.state;
  }

  /** Any reader keeps a writer out, even the writer itself: there is no upgrade. */
  override admits(thread: SimulatedThread): boolean {
    return this.owner === thread || (this.owner === undefined && this.readers.size === 0);
  }

  admitsReader(thread: SimulatedThread): boolean {
    return super.admits(thread);
  }

  override get holder(): SimulatedThread | undefined {
    return this.owner ?? [...this.readers.keys()][0];
  }

  /** A writer comes after all earlier readers and writers. */
  override take(thread: SimulatedThread, holds = 1): void {
    super.take(thread, holds);
    thread.acquire(this.reading.clock);
  }

  /** A reader comes after all earlier writers. Nothing orders two readers. */
  takeShared(thread: SimulatedThread): void {
    this.reading.state.set(thread, (this.readers.get(thread) ?? 0) + 1);
    thread.held.add(this.reading);
    thread.acquire(this.resource.clock);
  }

  giveShared(thread: SimulatedThread): void {
    const holds = this.readers.get(thread);
    if (holds === undefined) {
      throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
    }
    thread.release(this.reading.clock);
    this.reading.state.set(thread, holds - 1);
    if (holds > 1) return;
    this.reading.state.delete(thread);
    thread.held.delete(this.reading);
  }

  protected override describe(): string {
    const readers = [...this.readers.keys()].map(({ name }) => name).join(" and ");
    if (readers === "") return super.describe();
    return this.owner ? `${super.describe()}, who also reads` : `read by ${readers}`;
  }
}
