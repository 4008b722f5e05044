import { IllegalArgumentException, IllegalStateException, NotModelledError } from "../lang/exceptions.ts";
import type { Collector } from "./collectors.ts";
import { Comparator, type Consumer, type Ordering, Predicate, type Test } from "./functions.ts";
// biome-ignore lint/suspicious/noImportCycles: see lists.ts
import { List } from "./lists.ts";
import * as operations from "./operations.ts";
import { Optional } from "./optional.ts";
import { type Operation, Pipeline } from "./pipeline.ts";

/** A recipe for one pass over a source. Each Stream object takes one operation, and is then used up. */
export class Stream<T> {
  private isUsed = false;

  private constructor(private readonly pipeline: Pipeline) {}

  static of<T>(...elements: T[]): Stream<T> {
    return Stream.over(elements);
  }

  /** Not one of Java's: what `Collection.stream()` does. */
  static over<T>(source: readonly T[]): Stream<T> {
    return new Stream(new Pipeline(source));
  }

  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    const parts = [first, second].map((part) => part.use());
    return Stream.over(parts).flatMap((part) => new Stream<T>(part));
  }

  filter(predicate: Test<T>): Stream<T> {
    return this.followedBy(operations.filter(Predicate.of(predicate)));
  }

  map<Out>(mapper: (element: T) => Out): Stream<Out> {
    return this.followedBy(operations.map(mapper));
  }

  flatMap<Out>(mapper: (element: T) => Stream<Out>): Stream<Out> {
    return this.followedBy<Out>({
      name: "flatMap",
      order: "lost",
      sink: (next) => ({
        accept: (element) => {
          const inner = mapper(element);
          if (!(inner instanceof Stream))
            throw new TypeError("flatMap's function must return a Stream: call .stream() on the list.");
          inner.use().drain(undefined, (out) => next.accept(out as Out), next.hasEnough);
        },
      }),
    });
  }

  peek(action: Consumer<T>): Stream<T> {
    return this.followedBy(operations.peek(action));
  }

  distinct(): Stream<T> {
    return this.followedBy(operations.distinct());
  }

  sorted(order?: Ordering<T>): Stream<T> {
    if (order === undefined && this.pipeline.isSorted) return new Stream(this.use());
    return this.followedBy(
      operations.sorted(Comparator.of(order ?? Comparator.naturalOrder<T>()), order === undefined),
    );
  }

  limit(most: number): Stream<T> {
    if (most < 0) throw new IllegalArgumentException(String(most));
    return this.followedBy(operations.slice(`limit(${most})`, 0, most));
  }

  skip(count: number): Stream<T> {
    if (count < 0) throw new IllegalArgumentException(String(count));
    return count === 0 ? this : this.followedBy(operations.slice(`skip(${count})`, count, Number.POSITIVE_INFINITY));
  }

  takeWhile(predicate: Test<T>): Stream<T> {
    return this.followedBy(operations.takeWhile(Predicate.of(predicate)));
  }

  parallel(): never {
    throw new NotModelledError("A parallel stream");
  }

  mapToInt(): never {
    throw new NotModelledError("IntStream (use map, then reduce or Collectors.summingInt)");
  }

  forEach(action: Consumer<T>): void {
    this.run("forEach", action);
  }

  /** Unmodifiable, unlike `collect(Collectors.toList())`. */
  toList(): List<T> {
    const elements: T[] = [];
    this.run("toList", (element) => elements.push(element));
    return new List(elements, "unmodifiable");
  }

  collect<Result>(collector: Collector<T, Result>): Result {
    const collection = collector.begin();
    this.run("collect", collection.add);
    return collection.finish();
  }

  /** If the size follows from the source alone, no stage runs at all. */
  count(): number {
    if (this.pipeline.knownSize !== undefined) return this.use().knownSize ?? 0;
    let count = 0;
    this.run("count", () => {
      count += 1;
    });
    return count;
  }

  findFirst(): Optional<T> {
    const found: T[] = [];
    this.run(
      "findFirst",
      (element) => found.push(element),
      () => found.length > 0,
    );
    return found.length > 0 ? Optional.of(found[0] as T) : Optional.empty();
  }

  anyMatch(predicate: Test<T>): boolean {
    return this.finds("anyMatch", Predicate.of(predicate));
  }

  noneMatch(predicate: Test<T>): boolean {
    return !this.finds("noneMatch", Predicate.of(predicate));
  }

  allMatch(predicate: Test<T>): boolean {
    return !this.finds("allMatch", Predicate.not(predicate));
  }

  reduce(identity: T, combine: (a: T, b: T) => T): T;
  reduce(combine: (a: T, b: T) => T): Optional<T>;
  reduce(...args: [T, (a: T, b: T) => T] | [(a: T, b: T) => T]): T | Optional<T> {
    const combine = args.length === 2 ? args[1] : args[0];
    let sofar: T[] = args.length === 2 ? [args[0]] : [];
    this.run("reduce", (element) => {
      sofar = [sofar.length > 0 ? combine(sofar[0] as T, element) : element];
    });
    if (args.length === 2) return sofar[0] as T;
    return sofar.length > 0 ? Optional.of(sofar[0] as T) : Optional.empty();
  }

  min(order: Ordering<T>): Optional<T> {
    return this.reduce((a, b) => (Comparator.of(order).compare(a, b) <= 0 ? a : b));
  }

  max(order: Ordering<T>): Optional<T> {
    return this.reduce((a, b) => (Comparator.of(order).compare(a, b) >= 0 ? a : b));
  }

  private finds(terminal: string, predicate: Predicate<T>): boolean {
    let isFound = false;
    const accept = (element: T): void => {
      isFound ||= predicate.test(element);
    };
    this.run(terminal, accept, () => isFound);
    return isFound;
  }

  private followedBy<Out = T>(operation: Operation<T, Out>): Stream<Out> {
    return new Stream(this.use().with(operation));
  }

  private run(terminal: string, accept: (element: T) => void, hasEnough = (): boolean => false): void {
    this.use().drain(terminal, (element) => accept(element as T), hasEnough);
  }

  private use(): Pipeline {
    if (this.isUsed) throw new IllegalStateException("stream has already been operated upon or closed");
    this.isUsed = true;
    return this.pipeline;
  }
}
