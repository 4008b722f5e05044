import { sourceName } from "../classfile/descriptors.ts";
import { type HeapObject, isObject, JavaArray, type Reference, type Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { raise } from "../runtime/throwing.ts";

/** System.arraycopy, with HotSpot's checks in HotSpot's order. */
export function arraycopy(
  machine: Machine,
  from: Reference,
  start: number,
  to: Reference,
  at: number,
  count: number,
): void {
  if (!from || !to) raise(machine, "NullPointerException");
  const [source, target] = [asArray(machine, from, "source"), asArray(machine, to, "destination")];
  if (source.type !== target.type && kindOf(source) !== kindOf(target)) {
    cannotStore(machine, `type mismatch: can not copy ${kindOf(source)}[] into ${kindOf(target)}[]`);
  }
  if (start < 0) outOfBounds(machine, `source index ${start}`, source);
  if (at < 0) outOfBounds(machine, `destination index ${at}`, target);
  if (count < 0) raise(machine, "ArrayIndexOutOfBoundsException", `arraycopy: length ${count} is negative`);
  if (start + count > source.length) outOfBounds(machine, `last source index ${start + count}`, source);
  if (at + count > target.length) outOfBounds(machine, `last destination index ${at + count}`, target);

  const [given, wanted] = [source.type.component, target.type.component];
  if (!given || !wanted) {
    // Both are typed arrays of one kind, which need not be bytes.
    (target.elements as Int8Array).set((source.elements as Int8Array).subarray(start, start + count), at);
  } else if (source === target) {
    source.fields.copyWithin(at, start, start + count);
  } else {
    const allFit = given.isSubtypeOf(wanted);
    for (let offset = 0; offset < count; offset += 1) {
      const value = source.fields[start + offset] as Value;
      if (!allFit && isObject(value) && !value.type.isSubtypeOf(wanted)) cannotStore(machine, misfit(given, wanted));
      target.fields[at + offset] = value;
    }
  }
}

function asArray(machine: Machine, object: HeapObject, side: string): JavaArray {
  return object instanceof JavaArray
    ? object
    : cannotStore(machine, `${side} type ${object.type.javaName} is not an array`);
}

function kindOf({ type }: JavaArray): string {
  return type.component ? "object array" : sourceName(type.element);
}

function misfit(given: RuntimeClass, wanted: RuntimeClass): string {
  if (!wanted.isSubtypeOf(given)) return `type mismatch: can not copy ${given.javaName}[] into ${wanted.javaName}[]`;
  const elements = `one of the elements of ${given.javaName}[]`;
  return `element type mismatch: can not cast ${elements} to the type of the destination array, ${wanted.javaName}`;
}

function cannotStore(machine: Machine, why: string): never {
  return raise(machine, "ArrayStoreException", `arraycopy: ${why}`);
}

function outOfBounds(machine: Machine, index: string, array: JavaArray): never {
  const message = `arraycopy: ${index} out of bounds for ${kindOf(array)}[${array.length}]`;
  return raise(machine, "ArrayIndexOutOfBoundsException", message);
}
