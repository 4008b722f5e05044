import { NotModelledError } from "../../lang/exceptions.ts";
import { type HeapObject, isObject, JavaArray, type Reference, type Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "../runtime/frame.ts";
import { initialize } from "../runtime/initialization.ts";
import type { Method } from "../runtime/method.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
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

/** @param signature the method's name and descriptor */
export function* callStatic(
  machine: Machine,
  className: string,
  signature: string,
  ...args: Value[]
): Routine<Value | undefined> {
  const type = machine.classes.load(className);
  yield* initialize(machine, type);
  return yield { method: declared(type, signature), args };
}

export function* create(
  machine: Machine,
  className: string,
  descriptor: string,
  ...args: Value[]
): Routine<HeapObject> {
  const type = machine.classes.load(className);
  yield* initialize(machine, type);
  const instance = machine.objects.instance(type);
  yield { method: declared(type, `<init>${descriptor}`), args: [instance, ...args] };
  return instance;
}

export function declared(type: RuntimeClass, signature: string): Method {
  const method = type.methods.get(signature);
  if (method) return method;
  throw new NotModelledError(`A JDK without ${type.javaName}.${signature}`);
}

/** String.valueOf. The descriptor "chars" means a char[] that stands for its characters. */
export function* display(machine: Machine, value: Value, descriptor = ""): Routine<string> {
  if (descriptor === "chars") return charsOf(machine, value as Reference);
  if (value === null) return "null";
  // JDK 17 and JDK 25 choose different digits for some values.
  if (machine.library.isJdk && (descriptor === "D" || descriptor === "F")) {
    const signature = `valueOf(${descriptor})Ljava/lang/String;`;
    return ((yield* callStatic(machine, "java/lang/String", signature, value)) as HeapObject).text;
  }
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
