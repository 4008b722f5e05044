import { CancellationException, CompletionException, ExecutionException, TimeoutException } from "../exceptions.ts";
import { defer } from "../scheduler/perform.ts";
import { millisOf, type OptionalTimeout, type Timeout } from "../time-unit.ts";
import { commonPool, startTimer } from "./background.ts";
import { attempt, Completion, type Outcome, relayed } from "./completion.ts";
import type { Future } from "./future.ts";
import { type Awaitable, Stage } from "./stage.ts";

type Transform<T, U> = (value: T) => Awaitable<U>;
type Combine<T, U, V> = (mine: T, theirs: U) => Awaitable<V>;
type Handler<T, U> = (value: T | null, thrown: Error | null) => Awaitable<U>;

/**
 * A future that further stages can be chained to.
 *
 * The methods that build a chain return the next future at once, with no `await`, so that a chain reads as in Java.
 * They take effect, in order, at the calling thread's next scheduling point. Each `…Async` form hands its function to an
 * executor.
 */
export class CompletableFuture<T> implements Future<T> {
  /** @param completion for the kit; programs call `new CompletableFuture()` */
  constructor(private readonly completion = new Completion<T>(undefined)) {}

  static completedFuture<T>(value: T): CompletableFuture<T> {
    return new CompletableFuture(new Completion(undefined, { value }));
  }

  static failedFuture<T>(thrown: unknown): CompletableFuture<T> {
    return new CompletableFuture(new Completion<T>(undefined, { thrown }));
  }

  static supplyAsync<T>(supplier: () => Awaitable<T>, executor = commonPool): CompletableFuture<T> {
    const next = new Completion<T>("supplyAsync");
    defer(() => executor.execute(() => next.unlessSettled(async () => next.settle(await attempt(supplier)))));
    return new CompletableFuture(next);
  }

  static runAsync(task: () => unknown, executor = commonPool): CompletableFuture<null> {
    return CompletableFuture.supplyAsync(withoutResult(task), executor);
  }

  /** Completes when all have, even if some fail early. */
  static allOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<null> {
    const start = CompletableFuture.completedFuture(null);
    return futures.reduce<CompletableFuture<null>>((all, future) => all.thenCombine(future, () => null), start);
  }

  /** Completes as the first of them does, even if that one fails. */
  static anyOf<T>(...futures: CompletableFuture<T>[]): CompletableFuture<T> {
    return new CompletableFuture(new Stage<T>("anyOf").firstOf(futures.map(({ completion }) => completion)));
  }

  thenApply<U>(transform: Transform<T, U>): CompletableFuture<U> {
    return new CompletableFuture(new Stage<U>("thenApply").apply(this.completion, transform));
  }

  thenApplyAsync<U>(transform: Transform<T, U>, executor = commonPool): CompletableFuture<U> {
    return new CompletableFuture(new Stage<U>("thenApplyAsync", executor).apply(this.completion, transform));
  }

  thenAccept(consumer: Transform<T, unknown>): CompletableFuture<null> {
    return new CompletableFuture(new Stage<null>("thenAccept").apply(this.completion, withoutResult(consumer)));
  }

  thenAcceptAsync(consumer: Transform<T, unknown>, executor = commonPool): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("thenAcceptAsync", executor).apply(this.completion, withoutResult(consumer)),
    );
  }

  thenRun(action: () => unknown): CompletableFuture<null> {
    return new CompletableFuture(new Stage<null>("thenRun").apply(this.completion, withoutArguments(action)));
  }

  thenRunAsync(action: () => unknown, executor = commonPool): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("thenRunAsync", executor).apply(this.completion, withoutArguments(action)),
    );
  }

  /** For a function that itself returns a future. */
  thenCompose<U>(transform: Transform<T, CompletableFuture<U>>): CompletableFuture<U> {
    return new CompletableFuture(
      new Stage<U>("thenCompose").compose(this.completion, CompletableFuture.inner("thenCompose", transform)),
    );
  }

  thenComposeAsync<U>(transform: Transform<T, CompletableFuture<U>>, executor = commonPool): CompletableFuture<U> {
    return new CompletableFuture(
      new Stage<U>("thenComposeAsync", executor).compose(
        this.completion,
        CompletableFuture.inner("thenCompose", transform),
      ),
    );
  }

  /** Waits for both. If both fail, this future's exception wins. */
  thenCombine<U, V>(other: CompletableFuture<U>, combine: Combine<T, U, V>): CompletableFuture<V> {
    return new CompletableFuture(new Stage<V>("thenCombine").both(this.completion, other.completion, combine));
  }

  thenCombineAsync<U, V>(
    other: CompletableFuture<U>,
    combine: Combine<T, U, V>,
    executor = commonPool,
  ): CompletableFuture<V> {
    return new CompletableFuture(
      new Stage<V>("thenCombineAsync", executor).both(this.completion, other.completion, combine),
    );
  }

  thenAcceptBoth<U>(other: CompletableFuture<U>, consumer: Combine<T, U, unknown>): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("thenAcceptBoth").both(this.completion, other.completion, withoutResult(consumer)),
    );
  }

  thenAcceptBothAsync<U>(
    other: CompletableFuture<U>,
    consumer: Combine<T, U, unknown>,
    executor = commonPool,
  ): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("thenAcceptBothAsync", executor).both(this.completion, other.completion, withoutResult(consumer)),
    );
  }

  runAfterBoth<U>(other: CompletableFuture<U>, action: () => unknown): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("runAfterBoth").both(this.completion, other.completion, withoutArguments(action)),
    );
  }

  runAfterBothAsync<U>(
    other: CompletableFuture<U>,
    action: () => unknown,
    executor = commonPool,
  ): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("runAfterBothAsync", executor).both(this.completion, other.completion, withoutArguments(action)),
    );
  }

  /** Goes on with the first to complete, even if that one fails. */
  applyToEither<U>(other: CompletableFuture<T>, transform: Transform<T, U>): CompletableFuture<U> {
    return new CompletableFuture(new Stage<U>("applyToEither").either(this.completion, other.completion, transform));
  }

  applyToEitherAsync<U>(
    other: CompletableFuture<T>,
    transform: Transform<T, U>,
    executor = commonPool,
  ): CompletableFuture<U> {
    return new CompletableFuture(
      new Stage<U>("applyToEitherAsync", executor).either(this.completion, other.completion, transform),
    );
  }

  acceptEither(other: CompletableFuture<T>, consumer: Transform<T, unknown>): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("acceptEither").either(this.completion, other.completion, withoutResult(consumer)),
    );
  }

  acceptEitherAsync(
    other: CompletableFuture<T>,
    consumer: Transform<T, unknown>,
    executor = commonPool,
  ): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("acceptEitherAsync", executor).either(this.completion, other.completion, withoutResult(consumer)),
    );
  }

  runAfterEither<U>(other: CompletableFuture<U>, action: () => unknown): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("runAfterEither").either(this.completion, other.completion, withoutArguments(action)),
    );
  }

  runAfterEitherAsync<U>(
    other: CompletableFuture<U>,
    action: () => unknown,
    executor = commonPool,
  ): CompletableFuture<null> {
    return new CompletableFuture(
      new Stage<null>("runAfterEitherAsync", executor).either(
        this.completion,
        other.completion,
        withoutArguments(action),
      ),
    );
  }

  /** The exception arrives wrapped in a CompletionException, unless this very future was completed with it by hand. */
  exceptionally(recover: Transform<Error, T>): CompletableFuture<T> {
    return new CompletableFuture(new Stage<T>("exceptionally").handle(this.completion, recovering(recover)));
  }

  exceptionallyAsync(recover: Transform<Error, T>, executor = commonPool): CompletableFuture<T> {
    return new CompletableFuture(
      new Stage<T>("exceptionallyAsync", executor).handle(this.completion, recovering(recover)),
    );
  }

  exceptionallyCompose(recover: Transform<Error, CompletableFuture<T>>): CompletableFuture<T> {
    return new CompletableFuture(
      new Stage<T>("exceptionallyCompose").composeFailure(
        this.completion,
        CompletableFuture.inner("exceptionallyCompose", recover),
      ),
    );
  }

  exceptionallyComposeAsync(
    recover: Transform<Error, CompletableFuture<T>>,
    executor = commonPool,
  ): CompletableFuture<T> {
    return new CompletableFuture(
      new Stage<T>("exceptionallyComposeAsync", executor).composeFailure(
        this.completion,
        CompletableFuture.inner("exceptionallyCompose", recover),
      ),
    );
  }

  handle<U>(handler: Handler<T, U>): CompletableFuture<U> {
    return new CompletableFuture(new Stage<U>("handle").handle(this.completion, handling(handler)));
  }

  handleAsync<U>(handler: Handler<T, U>, executor = commonPool): CompletableFuture<U> {
    return new CompletableFuture(new Stage<U>("handleAsync", executor).handle(this.completion, handling(handler)));
  }

  /** Looks at the outcome and passes it on: it does not recover. */
  whenComplete(action: Handler<T, unknown>): CompletableFuture<T> {
    return new CompletableFuture(new Stage<T>("whenComplete").handle(this.completion, observing(action)));
  }

  whenCompleteAsync(action: Handler<T, unknown>, executor = commonPool): CompletableFuture<T> {
    return new CompletableFuture(
      new Stage<T>("whenCompleteAsync", executor).handle(this.completion, observing(action)),
    );
  }

  /** Fails this very future with a TimeoutException if it is not complete in time. Work under way runs on. */
  orTimeout(...timeout: Timeout): this {
    return this.settleAfter("orTimeout", timeout, () => ({ thrown: new TimeoutException() }));
  }

  completeOnTimeout(value: T, ...timeout: Timeout): this {
    return this.settleAfter("completeOnTimeout", timeout, () => ({ value }));
  }

  complete(value: T): Promise<boolean> {
    return this.completion.settleByHand({ value });
  }

  completeExceptionally(thrown: unknown): Promise<boolean> {
    return this.completion.settleByHand({ thrown });
  }

  /** Interrupts nothing, whatever the argument says. */
  async cancel(_mayInterruptIfRunning: boolean): Promise<boolean> {
    return (await this.completeExceptionally(new CancellationException())) || this.isCancelled();
  }

  /** Like `get`, but throws the unchecked CompletionException, and cannot be interrupted. */
  join(): Promise<T> {
    return this.completion.read("join", (outcome) => joined(outcome as Outcome<T>), {});
  }

  getNow(fallback: T): Promise<T> {
    return this.completion.read("getNow", (outcome) => (outcome ? joined(outcome) : fallback));
  }

  get(...timeout: OptionalTimeout): Promise<T> {
    return this.completion.read("get", valueOrTimeout, { timeout: millisOf(timeout), interruptible: "whileBlocked" });
  }

  isDone(): Promise<boolean> {
    return this.completion.read("isDone", (outcome) => outcome !== undefined);
  }

  isCompletedExceptionally(): Promise<boolean> {
    return this.completion.read("isCompletedExceptionally", (outcome) => outcome !== undefined && "thrown" in outcome);
  }

  isCancelled(): Promise<boolean> {
    return this.completion.read(
      "isCancelled",
      (outcome) => outcome !== undefined && pair(outcome)[1] instanceof CancellationException,
    );
  }

  private settleAfter(method: string, timeout: Timeout, late: () => Outcome<T>): this {
    const { completion } = this;
    const millis = millisOf(timeout);
    const watch = async (): Promise<void> => {
      const isDone = await completion.read("isDone", (outcome) => outcome !== undefined, { timeout: millis });
      if (!isDone) await completion.settleByHand(late());
    };
    defer(() => startTimer(watch, () => `${completion.name}.${method}(${millis} ms)`));
    return this;
  }

  private static inner<T, U>(method: string, start: Transform<T, CompletableFuture<U>>) {
    return async (value: T): Promise<Completion<U>> => {
      const future = await start(value);
      if (future instanceof CompletableFuture) return future.completion;
      throw new TypeError(`The function given to ${method} must return a CompletableFuture.`);
    };
  }
}

function withoutResult<Args extends unknown[]>(work: (...args: Args) => unknown): (...args: Args) => Promise<null> {
  return async (...args) => {
    await work(...args);
    return null;
  };
}

function withoutArguments(action: () => unknown): () => Promise<null> {
  return withoutResult(() => action());
}

function recovering<T>(recover: Transform<Error, T>): Transform<Outcome<T>, Outcome<T>> {
  return (outcome) => ("thrown" in outcome ? attempt(() => recover(outcome.thrown as Error)) : outcome);
}

function handling<T, U>(handler: Handler<T, U>): Transform<Outcome<T>, Outcome<U>> {
  return (outcome) => attempt(() => handler(...pair(outcome)));
}

function observing<T>(action: Handler<T, unknown>): Transform<Outcome<T>, Outcome<T>> {
  return async (outcome) => {
    const own = await handling(action)(outcome);
    return "thrown" in own && "value" in outcome ? own : relayed(outcome);
  };
}

function pair<T>(outcome: Outcome<T>): [T | null, Error | null] {
  return "thrown" in outcome ? [null, outcome.thrown as Error] : [outcome.value, null];
}

function joined<T>(outcome: Outcome<T>): T {
  if ("value" in outcome) return outcome.value;
  const { thrown } = outcome;
  const isThrownAsItIs = thrown instanceof CancellationException || thrown instanceof CompletionException;
  throw isThrownAsItIs ? thrown : new CompletionException(thrown);
}

function valueOrTimeout<T>(outcome: Outcome<T> | undefined): T {
  if (outcome === undefined) throw new TimeoutException();
  if ("value" in outcome) return outcome.value;
  const { thrown } = outcome;
  if (thrown instanceof CancellationException) throw thrown;
  throw new ExecutionException(thrown instanceof CompletionException ? thrown.cause : thrown);
}
