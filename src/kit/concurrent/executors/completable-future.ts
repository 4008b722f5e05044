import {
  CancellationException,
  CompletionException,
  ExecutionException,
  rethrowIfNotJava,
  TimeoutException,
} from "../exceptions.ts";
import { nextNumber } from "../scheduler/current.ts";
import { defer, perform, runningThread } from "../scheduler/perform.ts";
import { Thread } from "../thread.ts";
import { millisOf, type OptionalTimeout } from "../time-unit.ts";
import { attempt, Completion, type Outcome, relayed, wrapped } from "./completion.ts";
import type { Executor } from "./executor-service.ts";
import type { Future } from "./future.ts";

type Awaitable<T> = T | Promise<T>;

/** Stands in for `ForkJoinPool.commonPool()`: a new daemon thread for each task. */
const commonPool: Executor = {
  execute(task): Promise<void> {
    const thread = new Thread(task, `commonPool-worker-${nextNumber("commonPool")}`);
    thread.setDaemon(true);
    const label = (): string => "commonPool.execute()";
    return perform({ on: runningThread().lifeline, access: "write", label, perform: () => thread.startAtOnce() });
  },
};

/**
 * A future that further stages can be chained to.
 *
 * The methods that build a chain return the next future at once, with no `await`, so that a chain reads as in Java.
 * They take effect, in order, at the calling thread's next scheduling point.
 */
export class CompletableFuture<T> implements Future<T> {
  /** @param completion for the kit; programs call `new CompletableFuture()` */
  constructor(private readonly completion = new Completion<T>("future")) {}

  static completedFuture<T>(value: T): CompletableFuture<T> {
    return new CompletableFuture(new Completion("future", { value }));
  }

  static failedFuture<T>(thrown: unknown): CompletableFuture<T> {
    return new CompletableFuture(new Completion<T>("future", { thrown }));
  }

  static supplyAsync<T>(supplier: () => Awaitable<T>, executor = commonPool): CompletableFuture<T> {
    const next = new Completion<T>("supplyAsync");
    defer(() => executor.execute(async () => next.settle(await attempt(supplier))));
    return new CompletableFuture(next);
  }

  static runAsync(task: () => unknown, executor = commonPool): CompletableFuture<null> {
    return CompletableFuture.supplyAsync(() => withoutResult(task()), executor);
  }

  /** Completes when all have, even if some fail early. */
  static allOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<null> {
    const start = CompletableFuture.completedFuture(null);
    return futures.reduce<CompletableFuture<null>>((all, future) => all.thenCombine(future, () => null), start);
  }

  /** Completes as the first of them does, even if that one fails. */
  static anyOf<T>(...futures: CompletableFuture<T>[]): CompletableFuture<T> {
    const next = new Completion<T>("anyOf");
    for (const { completion } of futures) {
      defer(() => completion.whenSettled("anyOf", (outcome) => next.settle(relayed(outcome))));
    }
    return new CompletableFuture(next);
  }

  thenApply<U>(transform: (value: T) => Awaitable<U>): CompletableFuture<U> {
    return this.onValue("thenApply", async (value, next) => next.settle(await attempt(() => transform(value))));
  }

  thenApplyAsync<U>(transform: (value: T) => Awaitable<U>, executor = commonPool): CompletableFuture<U> {
    return this.onValue("thenApplyAsync", async (value, next) => {
      try {
        await executor.execute(async () => next.settle(await attempt(() => transform(value))));
      } catch (thrown) {
        rethrowIfNotJava(thrown);
        await next.settle(wrapped(thrown));
      }
    });
  }

  thenAccept(consumer: (value: T) => unknown): CompletableFuture<null> {
    return this.thenApply((value) => withoutResult(consumer(value)));
  }

  thenRun(action: () => unknown): CompletableFuture<null> {
    return this.thenApply(() => withoutResult(action()));
  }

  /** For a function that itself returns a future. */
  thenCompose<U>(transform: (value: T) => Awaitable<CompletableFuture<U>>): CompletableFuture<U> {
    return this.onValue("thenCompose", async (value, next) => {
      const inner = await attempt(() => completionOf(transform(value)));
      if ("thrown" in inner) await next.settle(inner);
      else await inner.value.whenSettled("thenCompose", (outcome) => next.settle(relayed(outcome)));
    });

    async function completionOf(returned: Awaitable<CompletableFuture<U>>): Promise<Completion<U>> {
      const future = await returned;
      if (future instanceof CompletableFuture) return future.completion;
      throw new TypeError("The function given to thenCompose must return a CompletableFuture.");
    }
  }

  /** Waits for both. If both fail, this future's exception wins. */
  thenCombine<U, V>(other: CompletableFuture<U>, combine: (mine: T, theirs: U) => Awaitable<V>): CompletableFuture<V> {
    return this.onOutcome("thenCombine", (mine, next) =>
      other.completion.whenSettled("thenCombine", async (theirs) => {
        if ("thrown" in mine) return next.settle(wrapped(mine.thrown));
        if ("thrown" in theirs) return next.settle(wrapped(theirs.thrown));
        return next.settle(await attempt(() => combine(mine.value, theirs.value)));
      }),
    );
  }

  /** The exception arrives wrapped in a CompletionException, unless this very future was completed with it by hand. */
  exceptionally(recover: (thrown: Error) => Awaitable<T>): CompletableFuture<T> {
    return this.onOutcome("exceptionally", async (outcome, next) =>
      next.settle("thrown" in outcome ? await attempt(() => recover(outcome.thrown as Error)) : outcome),
    );
  }

  handle<U>(handler: (value: T | null, thrown: Error | null) => Awaitable<U>): CompletableFuture<U> {
    return this.onOutcome("handle", async (outcome, next) =>
      next.settle(await attempt(() => handler(...pair(outcome)))),
    );
  }

  /** Looks at the outcome and passes it on: it does not recover. */
  whenComplete(action: (value: T | null, thrown: Error | null) => unknown): CompletableFuture<T> {
    return this.onOutcome("whenComplete", async (outcome, next) => {
      const own = await attempt(() => action(...pair(outcome)));
      return next.settle("thrown" in own && "value" in outcome ? own : relayed(outcome));
    });
  }

  complete(value: T): Promise<boolean> {
    return this.completion.settle({ value });
  }

  completeExceptionally(thrown: unknown): Promise<boolean> {
    return this.completion.settle({ thrown });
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

  private onOutcome<U>(
    method: string,
    stage: (outcome: Outcome<T>, next: Completion<U>) => Promise<unknown>,
  ): CompletableFuture<U> {
    const next = new Completion<U>(method);
    defer(() => this.completion.whenSettled(method, (outcome) => stage(outcome, next)));
    return new CompletableFuture(next);
  }

  /** A failure skips the stage, and fails the next future. */
  private onValue<U>(method: string, stage: (value: T, next: Completion<U>) => Promise<unknown>): CompletableFuture<U> {
    return this.onOutcome(method, (outcome, next) =>
      "thrown" in outcome ? next.settle(wrapped(outcome.thrown)) : stage(outcome.value, next),
    );
  }
}

async function withoutResult(work: unknown): Promise<null> {
  await work;
  return null;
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
