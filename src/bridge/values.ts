import { SandboxDatabase } from "../kit/sandbox/database.ts";
import { SQLException } from "../kit/sandbox/sql-exception.ts";
import { type Call, callJava, type Handler, type Marshalling } from "./calls.ts";
import { classProxy, type JavaValue, objectProxy, supertypeNames } from "./proxies.ts";
import type { FromJava, Reference, ThrowableReference } from "./wire.ts";

/** What stands for each Java object here, so that `===` means what `==` does there. */
const standIns = new Map<number, object>();
const references = new WeakMap<object, number>();
/** The check's own functions and errors, by the numbers that Java knows them by. */
const exported: unknown[] = [];

const VALUES: Marshalling = { toJava, fromJava, functionNumbered: (id) => exported[id] as Handler };

export function call(request: Call): JavaValue {
  return callJava(request, VALUES);
}

/** Lists and maps are copied. Java's side fits each value to the type that is declared for it. */
function toJava(value: unknown): unknown {
  if (value === undefined || value === null) return null;
  if (typeof value === "bigint") return { $: "bigint", digits: String(value) };
  if (typeof value !== "object" && typeof value !== "function") return value;
  if (references.has(value)) return { $: "reference", id: references.get(value) };
  // Reading its name lets the stand-in of a missing class complain.
  if (typeof value === "function") return { name: value.name, $: "function", id: exported.push(value) - 1 };
  if (Array.isArray(value) || value instanceof Set) return [...value].map(toJava);
  if (value instanceof SandboxDatabase) return { $: "database", url: value.url };
  if (value instanceof Error) {
    const sql = value instanceof SQLException && { sqlState: value.getSQLState(), vendorCode: value.getErrorCode() };
    return { $: "error", id: exported.push(value) - 1, name: value.name, message: value.message, ...sql };
  }
  return { $: "map", entries: toJava(value instanceof Map ? [...value] : Object.entries(value)) };
}

function fromJava(json: FromJava): unknown {
  if (json === null || typeof json !== "object") return json;
  if (Array.isArray(json)) return json.map(fromJava);
  switch (json.$) {
    case "nothing":
      return undefined;
    case "bigint":
      return BigInt(json.digits);
    case "own":
      return exported[json.id];
    case "map":
      return new Map(json.entries.map(([key, value]) => [fromJava(key), fromJava(value)]));
    case "class":
      return standInFor(json, () => classProxy(json.name, call));
    case "object":
      return standInFor(json, () => objectProxy(fromJava(json.type), call));
    case "throwable":
      return standInFor(json, () => errorOf(json));
  }
}

function standInFor({ id }: Reference, create: () => object): object {
  const standIn = standIns.get(id) ?? create();
  standIns.set(id, standIn);
  references.set(standIn, id);
  return standIn;
}

/** An Error with the exception's simple name. `java` is the exception itself, for its further methods. */
function errorOf({ id, type, message, location, cause }: ThrowableReference): Error {
  const error = new Error(briefly(message ?? ""), cause ? { cause: fromJava(cause) } : undefined);
  const java = objectProxy(fromJava(type), call);
  references.set(java, id);
  Object.assign(error, { name: type.name, location: location ?? undefined });
  return Object.defineProperties(error, {
    java: { value: java },
    supertypeNames: { get: () => supertypeNames(fromJava(type), call) },
  });
}

/** MyBatis's report fills a screen by repeating its cause, which is shown after it anyway. */
function briefly(message: string): string {
  const [, activity] = /^\s*### (Error [^.]*)\./.exec(message) ?? [];
  const [, statement] = /^### The error may involve ([\w$]+\.[\w.$]+)/m.exec(message) ?? [];
  return activity === undefined ? message : `${activity}${statement ? `, in ${statement}` : ""}.`;
}
