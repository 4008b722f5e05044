import { currentExecution, here } from "../scheduler/current.ts";
import { Resource } from "../scheduler/resource.ts";
import { AccessHistory } from "./races.ts";

type OnAccess = (kind: "read" | "write") => void;

const CHANGES_A_COLLECTION = new Set<unknown>(["set", "add", "delete", "clear"]);

/**
 * Puts the ordinary properties of an object, or the static ones of a class, under the race detector.
 *
 * JavaScript runs `this.count += 1` without a break, so an unguarded ordinary property would pass any search. Watched,
 * it still has no scheduling points, but two accesses that happens-before does not order are reported as a data race.
 * An array, Map or Set in a property counts as part of it. Each schedule starts with the values first seen here.
 */
export function watch<Target extends object>(target: Target): Target {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(target))) {
    if (descriptor.enumerable && descriptor.configurable && descriptor.writable) {
      watchProperty(target, name, descriptor.value);
    }
  }
  return target;
}

function watchProperty(target: object, name: string, initial: unknown): void {
  const onAccess: OnAccess = (kind) => {
    const thread = currentExecution()?.running;
    if (thread) variable.state.accesses.check(variable, thread, kind, here());
  };
  const variable: Resource<{ value: unknown; accesses: AccessHistory }> = new Resource({
    kind: name,
    name: () => name,
    initial: () => ({ value: watchContents(initial, onAccess), accesses: new AccessHistory(true) }),
  });
  Object.defineProperty(target, name, {
    get: () => {
      onAccess("read");
      return variable.state.value;
    },
    set: (value: unknown) => {
      onAccess("write");
      variable.state.value = watchContents(value, onAccess);
    },
  });
}

function watchContents(value: unknown, onAccess: OnAccess): unknown {
  if (Array.isArray(value)) {
    return new Proxy(value, {
      set: (array, key, item) => {
        onAccess("write");
        return Reflect.set(array, key, item);
      },
    });
  }
  if (!(value instanceof Map || value instanceof Set)) return value;
  return new Proxy(value, {
    get: (collection, key) => {
      if (CHANGES_A_COLLECTION.has(key)) onAccess("write");
      const member: unknown = Reflect.get(collection, key);
      return typeof member === "function" && key !== "constructor" ? member.bind(collection) : member;
    },
  });
}
