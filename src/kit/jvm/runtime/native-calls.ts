import { classNameOf, kindOf } from "../classfile/descriptors.ts";
import { HeapObject, isObject, type Value } from "../heap/objects.ts";
import type { NativeResult } from "../library/definition.ts";
import type { Machine } from "../machine.ts";
import type { Method } from "./method.ts";
import { mismatch } from "./signals.ts";

/** What a native that stands in for bytecode returns for a call that it leaves to the bytecode. */
export const DECLINED = Symbol("declined");

/** The verifier tells references from numbers but not one class from another, so the library's door checks that. */
export function checkArguments(method: Method, args: readonly Value[]): void {
  const first = args.length - method.parameters.length;
  for (const [index, parameter] of method.parameters.entries()) {
    const argument = args[first + index];
    if (isObject(argument) && !fits(argument, parameter))
      mismatch(`${method.fullName} is given a ${argument.type.shortName}`);
  }
}

/** Library methods return JavaScript's strings and booleans; this makes Java's of them. */
export function toJava(machine: Machine, method: Method, result: NativeResult): Value | undefined {
  let value = result as Value | undefined;
  if (typeof result === "string") value = machine.objects.string(result);
  if (typeof result === "boolean") value = Number(result);
  if (!isResultOf(method, value)) mismatch(`${method.fullName} is called with the wrong return type`);
  return value;
}

function fits({ type }: HeapObject, parameter: string): boolean {
  if (parameter === "Ljava/lang/Object;" || type.name === parameter) return true;
  if (parameter.startsWith("[")) return parameter.length > 2 && type.component !== undefined;
  return type.inherits(classNameOf(parameter));
}

function isResultOf({ result }: Method, value: Value | undefined): boolean {
  if (result === "V") return value === undefined;
  if (kindOf(result) === "A") return value === null || value instanceof HeapObject;
  return typeof value === (result === "J" ? "bigint" : "number");
}
