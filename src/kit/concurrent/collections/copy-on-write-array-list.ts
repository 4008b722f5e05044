import { callerLocation, type SourceLocation } from "../../../trace/location.ts";
import {
  IndexOutOfBoundsException,
  NoSuchElementException,
  UnsupportedOperationException,
} from "../../lang/exceptions.ts";
import { ArrayIndexOutOfBoundsException, SimulationError } from "../exceptions.ts";
import { currentExecution, here } from "../scheduler/current.ts";
import { perform } from "../scheduler/perform.ts";
import { misuse } from "../scheduler/problems.ts";
import { Resource } from "../scheduler/resource.ts";
import type { SimulatedThread } from "../scheduler/simulated-thread.ts";
import { brief } from "../scheduler/step-log.ts";
import { happensBefore, type Moment } from "../scheduler/vector-clock.ts";

interface Contents<E> {
  elements: readonly E[];
  lastChange: Moment | undefined;
  /** The plain `for` loops that have begun since then. */
  loops: { readonly moment: Moment; readonly location: SourceLocation | undefined }[];
}

/** What a method answers, and the new elements if it changes them. */
type Change<E, Result> = readonly [answer: Result, elements?: readonly E[]];

/**
 * A list whose every change makes a new array, so a loop sees the elements as they were when it began. A change
 * happens-before every later call. Elements are compared with `===`.
 */
export class CopyOnWriteArrayList<E> {
  private readonly resource: Resource<Contents<E>>;

  constructor(initial: Iterable<E> = []) {
    const elements = [...initial];
    this.resource = new Resource<Contents<E>>({
      kind: "list",
      initial: () => ({ elements, lastChange: undefined, loops: [] }),
      show: (contents) => brief(contents.elements),
    });
  }

  add(element: E): Promise<boolean>;
  add(index: number, element: E): Promise<void>;
  add(...args: [E] | [number, E]): Promise<unknown> {
    if (args.length === 1) return this.write("add", args, (old) => [true, [...old, args[0]]]);
    const [index, element] = args;
    return this.write("add", args, (old) => {
      if (!(index >= 0 && index <= old.length)) {
        throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${old.length}`);
      }
      return [undefined, old.toSpliced(index, 0, element)];
    });
  }

  addIfAbsent(element: E): Promise<boolean> {
    return this.write("addIfAbsent", [element], (old) => (old.includes(element) ? [false] : [true, [...old, element]]));
  }

  addAll(elements: Iterable<E>): Promise<boolean> {
    const added = [...elements];
    return this.write("addAll", [added], (old) => (added.length === 0 ? [false] : [true, [...old, ...added]]));
  }

  /** Returns the element that was there. */
  set(index: number, element: E): Promise<E> {
    return this.write("set", [index, element], (old) => [elementAt(old, index), old.with(index, element)]);
  }

  /** A number is an index, as an `int` is in Java, even in a list of numbers. */
  remove(index: number): Promise<E>;
  remove(element: E): Promise<boolean>;
  remove(which: number | E): Promise<E | boolean> {
    return this.write<E | boolean>("remove", [which], (old) => {
      if (typeof which === "number") return [elementAt(old, which), old.toSpliced(which, 1)];
      return old.includes(which) ? [true, old.toSpliced(old.indexOf(which), 1)] : [false];
    });
  }

  clear(): Promise<void> {
    return this.write("clear", [], () => [undefined, []]);
  }

  get(index: number): Promise<E> {
    return this.read("get", [index], (elements) => elementAt(elements, index));
  }

  indexOf(element: E): Promise<number> {
    return this.read("indexOf", [element], (elements) => elements.indexOf(element));
  }

  contains(element: E): Promise<boolean> {
    return this.read("contains", [element], (elements) => elements.includes(element));
  }

  size(): Promise<number> {
    return this.read("size", [], (elements) => elements.length);
  }

  isEmpty(): Promise<boolean> {
    return this.read("isEmpty", [], (elements) => elements.length === 0);
  }

  async toArray(): Promise<E[]> {
    return [...(await this.snapshot("toArray"))];
  }

  async forEach(action: (element: E) => unknown): Promise<void> {
    for (const element of await this.snapshot("forEach")) await action(element);
  }

  async iterator(): Promise<{ hasNext(): boolean; next(): E; remove(): never }> {
    const elements = await this.snapshot("iterator");
    let position = 0;
    return {
      hasNext: () => position < elements.length,
      next() {
        if (position === elements.length) throw new NoSuchElementException();
        return elements[position++] as E;
      },
      remove() {
        throw new UnsupportedOperationException();
      },
    };
  }

  async *[Symbol.asyncIterator](): AsyncIterator<E> {
    yield* await this.snapshot("iterator");
  }

  /** A plain `for` is no scheduling point, so it is refused where another thread's change could come on either side. */
  [Symbol.iterator](): Iterator<E> {
    const { elements, lastChange, loops } = this.resource.state;
    const thread = currentExecution()?.running;
    if (thread) {
      if (lastChange && !happensBefore(lastChange, thread.clock)) throw this.needsAwait(callerLocation());
      loops.push({ moment: thread.now, location: here() });
    }
    return elements.values();
  }

  private snapshot(method: string): Promise<readonly E[]> {
    return this.read(method, [], (elements) => elements);
  }

  private read<Result>(method: string, args: unknown[], answer: (elements: readonly E[]) => Result): Promise<Result> {
    return perform({
      on: this.resource,
      access: "read",
      label: () => this.call(method, args),
      perform: (thread) => answer(this.load(thread)),
    });
  }

  private write<Result>(method: string, args: unknown[], change: (old: readonly E[]) => Change<E, Result>) {
    return perform<Result>({
      on: this.resource,
      access: "write",
      label: () => this.call(method, args),
      fruitless: (answer) => answer === false,
      perform: (thread) => {
        const [answer, elements] = change(this.load(thread));
        if (elements) this.store(thread, elements);
        return answer;
      },
    });
  }

  private load(thread: SimulatedThread): readonly E[] {
    thread.acquire(this.resource.clock);
    return this.resource.state.elements;
  }

  private store(thread: SimulatedThread, elements: readonly E[]): void {
    const { state, clock } = this.resource;
    const unordered = state.loops.find(({ moment }) => !happensBefore(moment, thread.clock));
    if (unordered) throw this.needsAwait(unordered.location);
    state.elements = elements;
    state.lastChange = thread.now;
    state.loops = [];
    thread.release(clock);
  }

  private needsAwait(location: SourceLocation | undefined): SimulationError {
    const { name } = this.resource;
    const message =
      `One thread loops over ${name} while another changes it. That is safe in Java, but here the loop needs an await.\n` +
      `Write for await (const element of ${name}), or use await ${name}.toArray().`;
    currentExecution()?.fail(misuse(message, location));
    return new SimulationError(message, location);
  }

  private call(method: string, args: readonly unknown[]): string {
    return `${this.resource.name}.${method}(${args.map(brief).join(", ")})`;
  }
}

function elementAt<E>(elements: readonly E[], index: number): E {
  if (index in elements) return elements[index] as E;
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${elements.length}`);
}
