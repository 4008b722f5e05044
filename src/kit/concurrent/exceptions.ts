import type { SourceLocation } from "../../trace/location.ts";
import {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NotModelledError,
  RuntimeException,
} from "../lang/exceptions.ts";

export class IllegalMonitorStateException extends RuntimeException {}
export class IllegalThreadStateException extends IllegalArgumentException {}
export class RejectedExecutionException extends RuntimeException {}
export class CancellationException extends IllegalStateException {}
export class TimeoutException extends Exception {}
export class BrokenBarrierException extends Exception {}
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}

/** What `Future.get` throws when the task threw. */
export class ExecutionException extends Exception {
  constructor(cause: unknown) {
    super(String(cause), cause);
  }
}

/** The unchecked wrapper of `CompletableFuture`. */
export class CompletionException extends RuntimeException {
  constructor(cause: unknown) {
    super(String(cause), cause);
  }
}

/** Not one of Java's: the program did something that has no meaning among simulated threads. */
export class SimulationError extends Error {
  override readonly name = "SimulationError";

  constructor(
    message: string,
    readonly location?: SourceLocation,
  ) {
    super(message);
  }
}

/** A future keeps whatever its task throws, but must not hide a complaint of the kit or of a check. */
export function rethrowIfNotJava(thrown: unknown): void {
  const isCheckFailure = thrown instanceof Error && thrown.name === "CheckFailure";
  if (isCheckFailure || thrown instanceof NotModelledError || thrown instanceof SimulationError) throw thrown;
}
