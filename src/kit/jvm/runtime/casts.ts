import type { HeapObject } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { RuntimeClass } from "./runtime-class.ts";
import { raise } from "./throwing.ts";

export function checkCast(machine: Machine, { type }: HeapObject, wanted: RuntimeClass): void {
  if (type.isSubtypeOf(wanted)) return;
  const [from, to] = [type.javaName, wanted.javaName];
  const homes =
    type.loader === wanted.loader
      ? `${from} and ${to} are in ${homeOf(type)}`
      : `${from} is in ${homeOf(type)}; ${to} is in ${homeOf(wanted)}`;
  raise(machine, "ClassCastException", `class ${from} cannot be cast to class ${to} (${homes})`);
}

function homeOf({ loader }: RuntimeClass): string {
  if (loader.isUnloadable) return `unnamed module of loader ${loader.name}`;
  return `${loader.parent ? "unnamed module" : "module java.base"} of loader '${loader.name}'`;
}
