import { kindOf } from "../classfile/descriptors.ts";
import { classOf } from "../classfile/instructions.ts";
import { isObject, JavaArray, type Reference, type Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Operation } from "../runtime/method.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { mismatch } from "../runtime/signals.ts";
import { raise } from "../runtime/throwing.ts";
import { classAt, nonNull, resolveClass } from "./resolution.ts";

const KINDS = { i: "I", l: "J", f: "F", d: "D", a: "A", b: "I", c: "I", s: "I" };

function popArray(machine: Machine, frame: Frame): JavaArray {
  const array = nonNull(machine, frame, frame.pop<Reference>());
  return array instanceof JavaArray ? array : mismatch(`A ${array.type.shortName} is used as an array`);
}

function checkAccess(machine: Machine, array: JavaArray, index: number, kind: string): void {
  if (kindOf(array.type.element) !== kind) mismatch(`A ${array.type.shortName} is used as another type of array`);
  if (index < 0 || index >= array.length) {
    raise(machine, "ArrayIndexOutOfBoundsException", `Index ${index} out of bounds for length ${array.length}`);
  }
}

function load(kind: string): Operation {
  return (frame, site, machine) => {
    const index = frame.pop();
    const array = popArray(machine, frame);
    checkAccess(machine, array, index, kind);
    site.receiver = array.type;
    frame.stack.push(array.elements[index] as Value);
  };
}

function store(kind: string): Operation {
  return (frame, _, machine) => {
    const value = frame.pop<Value>();
    const index = frame.pop();
    const array = popArray(machine, frame);
    checkAccess(machine, array, index, kind);
    checkStore(machine, array, value);
    array.elements[index] = value;
  };
}

export function checkStore(machine: Machine, { type }: JavaArray, value: Value): void {
  if (isObject(value) && type.component && !value.type.isSubtypeOf(type.component)) {
    raise(machine, "ArrayStoreException", value.type.javaName);
  }
}

export function nested(machine: Machine, type: RuntimeClass, [length = 0, ...inner]: readonly number[]): JavaArray {
  const array = machine.objects.array(type, length);
  if (inner.length === 0 || !type.component) return array;
  for (let index = 0; index < length; index += 1) array.elements[index] = nested(machine, type.component, inner);
  return array;
}

export const ARRAYS: Readonly<Record<string, Operation>> = {
  ...Object.fromEntries(Object.entries(KINDS).map(([prefix, kind]) => [`${prefix}aload`, load(kind)])),
  ...Object.fromEntries(Object.entries(KINDS).map(([prefix, kind]) => [`${prefix}astore`, store(kind)])),
  arraylength: (frame, _, machine) => frame.stack.push(popArray(machine, frame).length),
  newarray: (frame, site, machine) =>
    frame.stack.push(machine.objects.array(classAt(machine, frame, site), frame.pop())),
  anewarray: (frame, site, machine) => {
    site.type ??= machine.classes.arrayOf(resolveClass(machine, frame, classOf(site.instruction)));
    frame.stack.push(machine.objects.array(site.type, frame.pop()));
  },
  multianewarray: (frame, site, machine) => {
    const type = classAt(machine, frame, site);
    const lengths = frame.popMany(site.operand) as number[];
    const negative = lengths.find((length) => length < 0);
    if (negative !== undefined) raise(machine, "NegativeArraySizeException", String(negative));
    frame.stack.push(nested(machine, type, lengths));
  },
};
