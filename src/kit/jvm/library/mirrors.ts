import { NotModelledError } from "../../lang/exceptions.ts";
import type { HeapObject, Reference } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { required } from "./definition.ts";

const types = new WeakMap<HeapObject, RuntimeClass>();

/** The java.lang.Class object of a class. */
export function mirrorOf(machine: Machine, type: RuntimeClass): HeapObject {
  if (!type.mirror) {
    const make = (): HeapObject => machine.objects.instance(machine.classes.load("java/lang/Class"));
    type.mirror = machine.library.isJdk && !type.loader.parent ? machine.objects.resident(make) : make();
    type.mirror.text = type.javaName;
    types.set(type.mirror, type);
    machine.library.complete?.(machine, type.mirror);
  }
  return type.mirror;
}

export function primitiveMirror(machine: Machine, keyword: string): HeapObject {
  return machine.objects.builtIn(`${keyword}.class`, "java/lang/Class", (mirror) => {
    mirror.text = keyword;
    machine.library.complete?.(machine, mirror);
  });
}

export function mirrored(machine: Machine, mirror: Reference): RuntimeClass {
  const type = types.get(required(machine, mirror));
  if (!type) throw new NotModelledError("Reflection on a primitive type");
  return type;
}

/** Undefined for the Class object of a primitive type. */
export function typeBehind(mirror: HeapObject): RuntimeClass | undefined {
  return types.get(mirror);
}
