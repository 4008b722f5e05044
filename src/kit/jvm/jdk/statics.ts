import type { Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";

export function getStatic(machine: Machine, className: string, name: string): Value {
  const { staticFields, statics } = machine.classes.load(className);
  return statics[staticFields.findIndex((field) => field.name === name)] ?? null;
}

/** Sets those of the fields that this release of the JDK has. */
export function setStatics(machine: Machine, className: string, values: Readonly<Record<string, Value>>): void {
  const { staticFields, statics } = machine.classes.load(className);
  for (const { name, slot } of staticFields) if (Object.hasOwn(values, name)) statics[slot] = values[name] ?? null;
}
