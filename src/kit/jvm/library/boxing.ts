import type { HeapObject, Reference } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { mismatch } from "../runtime/signals.ts";
import { required } from "./definition.ts";

export const BOXES: Readonly<Record<string, string>> = {
  Z: "java/lang/Boolean",
  B: "java/lang/Byte",
  C: "java/lang/Character",
  S: "java/lang/Short",
  I: "java/lang/Integer",
  J: "java/lang/Long",
  F: "java/lang/Float",
  D: "java/lang/Double",
};

const BOXED = new Map(Object.entries(BOXES).map(([descriptor, className]) => [className, descriptor]));

/** valueOf, which is what autoboxing calls. Whole numbers from -128 to 127 come from a cache. */
export function box(machine: Machine, descriptor: string, value: number | bigint): HeapObject {
  const className = BOXES[descriptor] ?? mismatch(`${descriptor} has no box`);
  if (descriptor === "Z" && machine.library.isJdk) {
    const type = machine.classes.load(className);
    return type.statics[type.findField(value ? "TRUE" : "FALSE", `L${className};`)?.slot ?? -1] as HeapObject;
  }
  const fill = (object: HeapObject): HeapObject => {
    object.fields[0] = value;
    return object;
  };
  const isCached = descriptor !== "F" && descriptor !== "D" && value >= -128 && value <= 127;
  if (isCached) return machine.objects.builtIn(descriptor + value, className, fill);
  return fill(machine.objects.instance(machine.classes.load(className)));
}

/** The descriptor of what a box holds. Undefined for any other object. */
export function boxedType({ type }: HeapObject): string | undefined {
  return BOXED.get(type.name);
}

export function unbox(machine: Machine, reference: Reference): number | bigint {
  const object = required(machine, reference);
  return boxedType(object) ? (object.fields[0] as number | bigint) : mismatch(`${object.type.shortName} is not a box`);
}
