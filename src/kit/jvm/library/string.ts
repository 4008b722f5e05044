import { NotModelledError } from "../../lang/exceptions.ts";
import type { HeapObject, Reference, Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { checkCast } from "../runtime/casts.ts";
import type { Routine } from "../runtime/frame.ts";
import { raise } from "../runtime/throwing.ts";
import { callVirtual, charsOf, display, elementsOf } from "./any-value.ts";
import { type LibraryClass, type Native, overloads, PRINTABLE, required, textOf } from "./definition.ts";
import { format } from "./format.ts";

const FIRST_RELEASE_WITH_NEW_MESSAGES = 21;

export function outOfBounds(machine: Machine, message: string, newerMessage = message): never {
  const isNewer = machine.release >= FIRST_RELEASE_WITH_NEW_MESSAGES;
  return raise(machine, "StringIndexOutOfBoundsException", isNewer ? newerMessage : message);
}

export function slice(machine: Machine, text: string, begin: number, end: number, first = "begin"): string {
  if (begin >= 0 && begin <= end && end <= text.length) return text.slice(begin, end);
  const newer = `Range [${begin}, ${end}) out of bounds for length ${text.length}`;
  return outOfBounds(machine, `${first} ${begin}, end ${end}, length ${text.length}`, newer);
}

export function repeat(machine: Machine, text: string, count: number): string {
  if (count < 0) raise(machine, "IllegalArgumentException", `count is negative: ${count}`);
  if (text.length * count > machine.options.maxHeap) machine.objects.outOfMemory("Java heap space");
  return text.repeat(count);
}

export function compare(left: string, right: string): number {
  for (let index = 0; index < Math.min(left.length, right.length); index += 1) {
    if (left[index] !== right[index]) return left.charCodeAt(index) - right.charCodeAt(index);
  }
  return left.length - right.length;
}

/** The two dialects agree on everyday patterns. Those that JavaScript would read differently are refused. */
function regex(machine: Machine, text: string, pattern: Reference, isWhole = false): RegExp {
  const source = textOf(machine, pattern);
  const bare = source.replace(/\\./g, "e");
  const differs =
    /\\[pPQAZzGhHRXeavV]|&&/.test(source.replaceAll("\\\\", "")) ||
    /\[\^?\]|\[[^\]]*\[/.test(bare) ||
    /\{(?!\d+(,\d*)?\})/.test(bare.replace(/\[[^\]]*\]/g, "e")) ||
    (bare.includes("$") && /[\r\n]$/.test(text)) ||
    (/\\[sSbB]|[.^]/.test(source) && /[\u0085\ud800-\udfff]|[^\S\t-\r ]/.test(text));
  try {
    if (!differs) return new RegExp(isWhole ? `^(?:${source})$` : source, "g");
  } catch {
    // Refused below.
  }
  throw new NotModelledError(`The regular expression ${source}`);
}

function split(machine: Machine, self: HeapObject, pattern: Reference, limit = 0): HeapObject {
  const { text } = self;
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: separator } of text.matchAll(regex(machine, text, pattern))) {
    if (limit > 0 && parts.length === limit - 1) break;
    if (index > 0 || separator !== "") parts.push(text.slice(start, index));
    start = index + separator.length;
  }
  if (start === 0) return machine.objects.arrayOf("[Ljava/lang/String;", [self]);
  parts.push(text.slice(start));
  while (limit === 0 && text !== "" && parts.at(-1) === "") parts.pop();
  return machine.objects.strings(parts);
}

function fresh(machine: Machine, text: string): HeapObject | string {
  return text === "" ? machine.objects.literal("") : text;
}

/** A method that would change nothing returns the string itself, which `==` can tell. */
function derived<Args extends unknown[]>(change: (machine: Machine, text: string, ...args: Args) => string): Native {
  const native = (machine: Machine, self: HeapObject, ...args: Args): HeapObject | string => {
    const changed = change(machine, self.text, ...args);
    return changed === self.text ? self : fresh(machine, changed);
  };
  return native as unknown as Native;
}

function* joinIterable(machine: Machine, separator: Reference, items: Reference): Routine<string> {
  const iterator = (yield* callVirtual(required(machine, items), "iterator", "()Ljava/util/Iterator;")) as HeapObject;
  machine.objects.inHand.push(iterator);
  const parts: string[] = [];
  while (yield* callVirtual(required(machine, iterator), "hasNext", "()Z")) {
    parts.push(yield* display(machine, (yield* callVirtual(iterator, "next", "()Ljava/lang/Object;")) as Value));
  }
  return parts.join(textOf(machine, separator));
}

function charsAt(machine: Machine, text: string, offset: number, count: number): string {
  const { length } = text;
  if (offset >= 0 && count >= 0 && offset + count <= length) return text.slice(offset, offset + count);
  const newer = `Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`;
  return outOfBounds(machine, `offset ${offset}, count ${count}, length ${length}`, newer);
}

function initialize(machine: Machine, self: HeapObject, text: string): void {
  self.text = text;
  self.fields[0] = machine.objects.array(machine.classes.load("[B"), text.length);
}

function compareTo(machine: Machine, self: HeapObject, other: Reference): number {
  checkCast(machine, required(machine, other), self.type);
  return compare(self.text, textOf(machine, other));
}

const char = String.fromCharCode;

export const STRING: LibraryClass = {
  implements: ["java/lang/CharSequence", "java/lang/Comparable", "java/io/Serializable"],
  fields: { value: "[B", hash: "I", coder: "B", hashIsZero: "Z" },
  statics: {
    ...overloads(PRINTABLE, (type, descriptor) => ({
      *[`valueOf(${type})`](machine: Machine, value: Value) {
        if (value !== null && typeof value === "object" && value.type.name === "java/lang/String") return value;
        const text = yield* display(machine, value, descriptor);
        return value === null || descriptor === "Z" ? machine.objects.literal(text) : text;
      },
    })),
    "format(String, Object[])": format,
    "join(CharSequence, CharSequence[])": (machine, separator: Reference, items: Reference) =>
      elementsOf(machine, items)
        .map((item) => (item as Reference)?.text ?? "null")
        .join(textOf(machine, separator)),
    "join(CharSequence, Iterable)": joinIterable,
  },
  methods: {
    "<init>()": () => {},
    "<init>(String)": (machine, self: HeapObject, other: Reference) => {
      self.text = textOf(machine, other);
    },
    "<init>(char[])": (machine, self: HeapObject, chars: Reference) =>
      initialize(machine, self, charsOf(machine, chars)),
    "<init>(char[], int, int)": (machine, self: HeapObject, chars: Reference, start: number, count: number) =>
      initialize(machine, self, charsAt(machine, charsOf(machine, chars), start, count)),
    "toString()": (_, self: HeapObject) => self,
    "intern()": (machine, self: HeapObject) => machine.objects.intern(self),
    "length()": (_, { text }: HeapObject) => text.length,
    "isEmpty()": (_, { text }: HeapObject) => text === "",
    "isBlank()": (_, { text }: HeapObject) => text.trim() === "",
    "charAt(int)": (machine, { text }: HeapObject, index: number) => {
      if (index >= 0 && index < text.length) return text.charCodeAt(index);
      const newer = `Index ${index} out of bounds for length ${text.length}`;
      return outOfBounds(machine, `String index out of range: ${index}`, newer);
    },
    "hashCode()": (_, { text }: HeapObject) =>
      text.split("").reduce((hash, unit) => (hash * 31 + unit.charCodeAt(0)) | 0, 0),
    "equals(Object)": (_, self: HeapObject, other: Reference) => other?.type === self.type && other.text === self.text,
    "equalsIgnoreCase(String)": (_, { text }: HeapObject, other: Reference) =>
      other?.text.toLowerCase() === text.toLowerCase(),
    "compareTo(String)": compareTo,
    "compareTo(Object)": compareTo,
    "compareToIgnoreCase(String)": (machine, { text }: HeapObject, other: Reference) =>
      compare(text.toLowerCase(), textOf(machine, other).toLowerCase()),
    "contains(CharSequence)": (machine, { text }: HeapObject, part: Reference) => text.includes(textOf(machine, part)),
    "startsWith(String)": (machine, { text }: HeapObject, part: Reference) => text.startsWith(textOf(machine, part)),
    "endsWith(String)": (machine, { text }: HeapObject, part: Reference) => text.endsWith(textOf(machine, part)),
    ...overloads({ "": "", ", int": "" }, (rest) => ({
      [`indexOf(int${rest})`]: (_, { text }: HeapObject, code: number, from?: number) => text.indexOf(char(code), from),
      [`indexOf(String${rest})`]: (machine, { text }: HeapObject, part: Reference, from?: number) =>
        text.indexOf(textOf(machine, part), from),
      [`substring(int${rest})`]: derived((machine, text, begin: number, end?: number) =>
        slice(machine, text, begin, end ?? text.length),
      ),
      [`split(String${rest})`]: split,
    })),
    "lastIndexOf(int)": (_, { text }: HeapObject, code: number) => text.lastIndexOf(char(code)),
    "lastIndexOf(String)": (machine, { text }: HeapObject, part: Reference) => text.lastIndexOf(textOf(machine, part)),
    "concat(String)": derived((machine, text, other: Reference) => text + textOf(machine, other)),
    "toUpperCase()": derived((_, text) => text.toUpperCase()),
    "toLowerCase()": derived((_, text) => text.toLowerCase()),
    "trim()": derived((_, text) => text.replace(/^[\0- ]+|[\0- ]+$/g, "")),
    "strip()": derived((_, text) => text.trim()),
    "stripLeading()": derived((_, text) => text.trimStart()),
    "stripTrailing()": derived((_, text) => text.trimEnd()),
    "repeat(int)": derived(repeat),
    "replace(char, char)": derived((_, text, from: number, to: number) => text.replaceAll(char(from), () => char(to))),
    // These two make a new string whenever something matches, unless one character replaces itself.
    "replace(CharSequence, CharSequence)": (machine, self: HeapObject, from: Reference, to: Reference) => {
      const [target, replacement] = [textOf(machine, from), textOf(machine, to)];
      if (target.length === 1 && target === replacement) return self;
      return self.text.includes(target)
        ? fresh(
            machine,
            self.text.replaceAll(target, () => replacement),
          )
        : self;
    },
    "replaceAll(String, String)": (machine, self: HeapObject, pattern: Reference, to: Reference) => {
      const replacement = textOf(machine, to).replace(/\\(.)|\$0/g, (_, escaped?: string) =>
        escaped === "$" ? "$$" : (escaped ?? "$&"),
      );
      const expression = regex(machine, self.text, pattern);
      return self.text.search(expression) < 0 ? self : fresh(machine, self.text.replace(expression, replacement));
    },
    "matches(String)": (machine, { text }: HeapObject, pattern: Reference) =>
      regex(machine, text, pattern, true).test(text),
    "formatted(Object[])": format,
    "toCharArray()": (machine, { text }: HeapObject) =>
      machine.objects.arrayOf(
        "[C",
        text.split("").map((unit) => unit.charCodeAt(0)),
      ),
    "getBytes()": (machine, { text }: HeapObject) => machine.objects.arrayOf("[B", [...Buffer.from(text)]),
  },
};
