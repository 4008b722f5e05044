import { type HeapObject, isObject, JavaArray, type Reference, type Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "../runtime/frame.ts";
import { mismatch } from "../runtime/signals.ts";
import { required } from "./definition.ts";
import { primitiveHash, primitiveText } from "./primitives.ts";

export function* callVirtual(
  receiver: HeapObject,
  name: string,
  descriptor: string,
  ...args: Value[]
): Routine<Value | undefined> {
  const method = receiver.type.selectMethod(name, descriptor) ?? mismatch(`${receiver.type.javaName} lacks ${name}`);
  return yield { method, args: [receiver, ...args] };
}

/** String.valueOf. The descriptor "chars" means a char[] that stands for its characters. */
export function* display(machine: Machine, value: Value, descriptor = ""): Routine<string> {
  if (descriptor === "chars") return charsOf(machine, value as Reference);
  if (value === null) return "null";
  if (!isObject(value)) return primitiveText(value, descriptor);
  if (value.type.name === "java/lang/String") return value.text;
  const string = yield* callVirtual(value, "toString", "()Ljava/lang/String;");
  return isObject(string) ? string.text : "null";
}

export function* hashOf(_: Machine, value: Value, descriptor = ""): Routine<number> {
  if (value === null) return 0;
  return isObject(value)
    ? ((yield* callVirtual(value, "hashCode", "()I")) as number)
    : primitiveHash(value, descriptor);
}

export function* equal(_: Machine, left: Value, right: Value): Routine<boolean> {
  if (Object.is(left, right)) return true;
  return isObject(left) && (yield* callVirtual(left, "equals", "(Ljava/lang/Object;)Z", right)) === 1;
}

export function elementsOf(machine: Machine, reference: Reference): Value[] {
  const array = required(machine, reference);
  return array instanceof JavaArray ? array.values() : mismatch(`A ${array.type.shortName} is used as an array`);
}

export function charsOf(machine: Machine, array: Reference): string {
  return elementsOf(machine, array)
    .map((code) => String.fromCharCode(Number(code)))
    .join("");
}
