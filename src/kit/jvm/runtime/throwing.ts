import type { HeapObject, Reference } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Frame } from "./frame.ts";
import type { Method } from "./method.ts";
import { Thrown } from "./signals.ts";

/** The slots that every Throwable starts with. */
export const MESSAGE = 0;
export const CAUSE = 1;
export const SUPPRESSED = 2;

const MAX_STACK_TRACE_DEPTH = 1024;

const backtraces = new WeakMap<HeapObject, readonly { method: Method; pc: number }[]>();
const withUnknownMessage = new WeakSet<HeapObject>();

/** Throws an exception in the program. One from outside java.lang is named in full, with slashes. */
export function raise(machine: Machine, simpleName: string, message: string | null = null): never {
  throw new Thrown(newThrowable(machine, simpleName, message));
}

/** For a null passed to the library. The real message names a variable inside the JDK, so reading it is refused. */
export function raiseNullArgument(machine: Machine): never {
  const exception = newThrowable(machine, "NullPointerException", null);
  withUnknownMessage.add(exception);
  throw new Thrown(exception);
}

export function hasUnknownMessage(exception: HeapObject): boolean {
  return withUnknownMessage.has(exception);
}

export function newThrowable(
  machine: Machine,
  simpleName: string,
  message: string | null,
  cause: Reference = null,
): HeapObject {
  const className = simpleName.includes("/") ? simpleName : `java/lang/${simpleName}`;
  machine.objects.inHand.push(cause);
  const exception = machine.objects.instance(machine.classes.load(className));
  exception.fields[MESSAGE] = message === null ? null : machine.objects.string(message);
  exception.fields[CAUSE] = cause;
  fillInStackTrace(machine, exception);
  return exception;
}

/** The trace starts where the exception was made, so its own constructors are left out. */
export function fillInStackTrace(machine: Machine, exception: HeapObject): void {
  const frames = machine.stack.javaFrames(MAX_STACK_TRACE_DEPTH);
  const isOwn = ({ method }: Frame): boolean =>
    (method.name === "<init>" || method.name === "fillInStackTrace") && exception.type.isSubtypeOf(method.owner);
  while (frames[0] && isOwn(frames[0])) frames.shift();
  backtraces.set(
    exception,
    frames.map(({ method, pc }) => ({ method, pc })),
  );
}

/** Each frame as Java prints it: "Order.total(Order.java:12)". */
export function stackTraceOf(exception: HeapObject): string[] {
  return (backtraces.get(exception) ?? []).map(({ method, pc }) => {
    const file = method.owner.file?.sourceFile;
    const line = method.lineAt(pc);
    const place = file === undefined ? "Unknown Source" : line === undefined ? file : `${file}:${line}`;
    return `${method.owner.javaName}.${method.name}(${place})`;
  });
}

/** The position of the first entry in the method's exception table that covers this instruction and this exception. */
export function findHandler({ method, pc }: Frame, exception: HeapObject): number | undefined {
  const handler = method.code?.handlers.find(
    ({ start, end, catches }) => start <= pc && pc < end && (catches === undefined || exception.type.inherits(catches)),
  );
  return handler && method.sites.findIndex(({ instruction }) => instruction.pc === handler.handlerPc);
}
