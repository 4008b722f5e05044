import { rethrowIfNotJava } from "../exceptions.ts";
import { defer } from "../scheduler/perform.ts";
import { attempt, Completion, type Dependent, type Outcome, relayed, wrapped } from "./completion.ts";
import type { Executor } from "./executor-service.ts";

export type Awaitable<T> = T | Promise<T>;

/** One link of a chain. Each method that adds it to its sources returns the completion that it leads to. */
export class Stage<Result> {
  private readonly next: Completion<Result>;

  /**
   * @param method its name in the trace
   * @param executor without one, the function runs on the thread that completes the source, or that adds the stage
   */
  constructor(
    private readonly method: string,
    private readonly executor?: Executor,
  ) {
    this.next = new Completion(method);
  }

  /** A failure skips the function and the executor, and fails the next future. */
  apply<T>(source: Completion<T>, transform: (value: T) => Awaitable<Result>): Completion<Result> {
    return this.after(source, (outcome) =>
      "thrown" in outcome ? this.next.settle(wrapped(outcome.thrown)) : this.run(() => this.map(outcome, transform)),
    );
  }

  /** For a function that sees both values and failures. */
  handle<T>(source: Completion<T>, decide: (outcome: Outcome<T>) => Awaitable<Outcome<Result>>): Completion<Result> {
    return this.after(source, (outcome) => this.run(async () => this.next.settle(await decide(outcome))));
  }

  compose<T>(source: Completion<T>, inner: (value: T) => Promise<Completion<Result>>): Completion<Result> {
    return this.after(source, (outcome) =>
      "thrown" in outcome ? this.next.settle(wrapped(outcome.thrown)) : this.follow(() => inner(outcome.value)),
    );
  }

  composeFailure(
    source: Completion<Result>,
    inner: (thrown: Error) => Promise<Completion<Result>>,
  ): Completion<Result> {
    return this.after(source, (outcome) =>
      "thrown" in outcome ? this.follow(() => inner(outcome.thrown as Error)) : this.next.settle(outcome),
    );
  }

  /** If both fail, the first one's exception wins. */
  both<T, U>(
    first: Completion<T>,
    second: Completion<U>,
    combine: (mine: T, theirs: U) => Awaitable<Result>,
  ): Completion<Result> {
    return this.after(first, (mine, firstWasDone) =>
      second.whenSettled(this.method, (theirs, secondWasDone) => {
        const outcome = joint(mine, theirs);
        const work = (): Promise<unknown> => this.map(outcome, (values) => combine(...values));
        // Java hands a failure to the executor only if both futures were done when the stage was added.
        return "thrown" in outcome && !(firstWasDone && secondWasDone) ? work() : this.run(work);
      }),
    );
  }

  either<T, U>(
    first: Completion<T>,
    second: Completion<U>,
    transform: (value: T | U) => Awaitable<Result>,
  ): Completion<Result> {
    return this.after(
      new Stage<T | U>("either").firstOf([first, second] as Completion<T | U>[]),
      (outcome, wasDone) => {
        const work = (): Promise<unknown> => this.map(outcome, transform);
        // Here it is the other way round: a failure goes to the executor only if it comes later.
        return "thrown" in outcome && wasDone ? work() : this.run(work);
      },
    );
  }

  firstOf(sources: readonly Completion<Result>[]): Completion<Result> {
    for (const source of sources) this.after(source, (outcome) => this.next.settle(relayed(outcome)));
    return this.next;
  }

  private after<T>(source: Completion<T>, react: Dependent<T>): Completion<Result> {
    defer(() => source.whenSettled(this.method, react));
    return this.next;
  }

  private async map<T>(outcome: Outcome<T>, transform: (value: T) => Awaitable<Result>): Promise<unknown> {
    return this.next.settle(
      "thrown" in outcome ? wrapped(outcome.thrown) : await attempt(() => transform(outcome.value)),
    );
  }

  private follow(start: () => Promise<Completion<Result>>): Promise<void> {
    return this.run(async () => {
      const inner = await attempt(start);
      if ("thrown" in inner) await this.next.settle(inner);
      else await inner.value.whenSettled(this.method, (outcome) => this.next.settle(relayed(outcome)));
    });
  }

  /** An executor that rejects the work fails the next future. */
  private async run(work: () => Promise<unknown>): Promise<void> {
    const { executor, next } = this;
    await next.unlessSettled(async () => {
      if (executor === undefined) return work();
      try {
        return await executor.execute(() => next.unlessSettled(work));
      } catch (thrown) {
        rethrowIfNotJava(thrown);
        return next.settle(wrapped(thrown));
      }
    });
  }
}

function joint<T, U>(mine: Outcome<T>, theirs: Outcome<U>): Outcome<[T, U]> {
  if ("thrown" in mine) return mine;
  return "thrown" in theirs ? theirs : { value: [mine.value, theirs.value] };
}
