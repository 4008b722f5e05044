import { getField, type HeapObject, isObject, type Reference, setFields } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { Frame } from "./frame.ts";
import type { Method } from "./method.ts";
import { Thrown } from "./signals.ts";

const MAX_STACK_TRACE_DEPTH = 1024;

export interface TracedCall {
  readonly method: Method;
  readonly pc: number;
}

const backtraces = new WeakMap<HeapObject, readonly TracedCall[]>();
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
  setFields(exception, { detailMessage: message === null ? null : machine.objects.string(message), cause });
  machine.library.complete?.(machine, exception);
  fillInStackTrace(machine, exception);
  return exception;
}

/** The trace starts where the exception was made, so its own constructors are left out. */
export function fillInStackTrace(machine: Machine, exception: HeapObject): void {
  const { frames } = machine.stack;
  const isOwn = ({ name, owner }: Method): boolean =>
    (name === "<init>" || name === "fillInStackTrace") && exception.type.isSubtypeOf(owner);
  const trace: TracedCall[] = [];
  for (let index = frames.length - 1; index >= 0 && trace.length < MAX_STACK_TRACE_DEPTH; index -= 1) {
    const frame = frames[index];
    const method = frame?.method;
    const isShown = frame instanceof Frame ? method?.owner.isProgram || method?.owner.jdk : method?.isNative;
    if (!method || !isShown || (trace.length === 0 && isOwn(method))) continue;
    trace.push({ method, pc: frame instanceof Frame ? frame.pc : 0 });
  }
  setBacktrace(exception, trace);
}

/** A native method that calls no Java code has no frame, so it adds itself to what it throws. */
export function thrownIn(method: Method, exception: HeapObject): void {
  setBacktrace(exception, [{ method, pc: 0 }, ...backtraceOf(exception)]);
}

function setBacktrace(exception: HeapObject, trace: readonly TracedCall[]): void {
  backtraces.set(exception, trace);
  setFields(exception, { depth: trace.length });
}

export function backtraceOf(exception: HeapObject): readonly TracedCall[] {
  return backtraces.get(exception) ?? [];
}

export function messageOf(exception: HeapObject): string | undefined {
  const message = getField(exception, "detailMessage");
  return isObject(message) ? message.text : undefined;
}

/** Each frame as Java prints it: "Order.total(Order.java:12)". */
export function stackTraceOf(exception: HeapObject): string[] {
  return backtraceOf(exception).map(({ method, pc }) => {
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
