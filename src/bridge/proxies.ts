import { inspect } from "node:util";
import type { Call } from "./calls.ts";

// biome-ignore lint/suspicious/noExplicitAny: the members of a Java object are known only at run time
export type JavaValue = any;

type Caller = (request: Call) => JavaValue;

interface Description {
  readonly supertypes: readonly JavaValue[];
  readonly methods: readonly string[];
  readonly fields: readonly string[];
  readonly staticFields: readonly string[];
  readonly isRecord: boolean;
}

/** What JavaScript itself, vitest and `inspect` look for on any object. */
const NOT_JAVAS = new Set(["then", "toJSON", "asymmetricMatch", "$$typeof", "nodeType", "href", "prototype"]);

const descriptions = new WeakMap<object, Description>();
const classes = new WeakMap<object, JavaValue>();

/** `new`, `instanceof`, `name` and the static members of a Java class. */
export function classProxy(simpleName: string, call: Caller): JavaValue {
  const isInstance = (value: JavaValue): boolean => {
    const own = classes.get(value?.java ?? value);
    return own !== undefined && describe(own, call).supertypes.includes(type);
  };
  // A bound function can be constructed, and has no `prototype` that a proxy would have to report.
  const blank = Object.defineProperty(class {}.bind(undefined), "name", { value: simpleName });
  const type: JavaValue = new Proxy(blank, {
    construct: (_, args) => call({ call: "construct", target: type, args }),
    get: (_, name) => {
      if (name === Symbol.hasInstance) return isInstance;
      if (name === "name") return simpleName;
      if (typeof name === "symbol" || NOT_JAVAS.has(name)) return undefined;
      if (describe(type, call).staticFields.includes(name)) return call({ call: "read", target: type, name });
      return (...args: unknown[]) => call({ call: "invoke", target: type, name, args });
    },
    set: (_, name, value) => call({ call: "write", target: type, name: String(name), args: [value] }) === undefined,
  });
  return type;
}

/**
 * A Java object, used as the kit's would be. A field, a record's component or a getter reads as a property, where null
 * is undefined. Its own keys are its fields, so `expectEqual` compares it by content.
 */
export function objectProxy(type: JavaValue, call: Caller): JavaValue {
  const invoke = (name: string, args: readonly unknown[]): JavaValue =>
    call({ call: "invoke", target: object, name, args });
  const read = (name: string): JavaValue => call({ call: "read", target: object, name }) ?? undefined;
  const member = (name: string): JavaValue => {
    const { fields, methods, isRecord } = describe(type, call);
    if (fields.includes(name) && (isRecord || !methods.includes(name))) return read(name);
    if (methods.includes(name)) return (...args: unknown[]) => invoke(name, args);
    const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
    const getter = [`get${capitalized}`, `is${capitalized}`].find((each) => methods.includes(each));
    // What is neither is called all the same, so that Java's side can say what is missing.
    return getter === undefined ? (...args: unknown[]) => invoke(name, args) : (invoke(getter, []) ?? undefined);
  };
  const shown = {
    [inspect.custom]: (depth: number, options: object): string => {
      const { fields } = describe(type, call);
      if (depth < 0 || fields.length === 0 || fields.length > 12) return type.name;
      const content = Object.fromEntries(fields.map((name) => [name, read(name) ?? null]));
      return `${type.name} ${inspect(content, { ...options, depth: depth - 1 })}`;
    },
  };
  const object: JavaValue = new Proxy(Object.create(shown), {
    get: (_, name) => {
      if (name === "constructor") return type;
      if (name === Symbol.toPrimitive) return () => invoke("toString", []);
      return typeof name === "symbol" || name === "java" || NOT_JAVAS.has(name) ? undefined : member(name);
    },
    set: (_, name, value) => call({ call: "write", target: object, name: String(name), args: [value] }) === undefined,
    has: (_, name) => describe(type, call).fields.includes(String(name)),
    ownKeys: () => [...new Set(describe(type, call).fields)],
    getOwnPropertyDescriptor: (_, name) =>
      name in object ? { enumerable: true, configurable: true, writable: true } : undefined,
  });
  classes.set(object, type);
  return object;
}

export function supertypeNames(type: JavaValue, call: Caller): string[] {
  return describe(type, call).supertypes.map(({ name }) => name);
}

function describe(type: JavaValue, call: Caller): Description {
  const description = descriptions.get(type) ?? Object.fromEntries(call({ call: "describe", target: type }));
  descriptions.set(type, description as Description);
  return description as Description;
}
