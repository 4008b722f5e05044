import type { HeapObject, JavaArray, Reference, Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { checkCast } from "../runtime/casts.ts";
import { display } from "./any-value.ts";
import { type LibraryClass, overloads, PRINTABLE, required, textOf } from "./definition.ts";
import { compare, outOfBounds, repeat, slice } from "./string.ts";

const SPARE_CAPACITY = 16;

function capacityOf({ fields: [buffer] }: HeapObject): number {
  return (buffer as JavaArray | null)?.length ?? 0;
}

function reserve(machine: Machine, self: HeapObject, capacity: number): void {
  self.fields[0] = machine.objects.array(machine.classes.load("[B"), capacity);
}

/** The characters are kept in `text`. The buffer is there to take the room, and make the garbage, that Java's does. */
function write(machine: Machine, self: HeapObject, text: string): HeapObject {
  if (text.length > capacityOf(self)) reserve(machine, self, Math.max(text.length, 2 * capacityOf(self) + 2));
  self.text = text;
  return self;
}

function replace(machine: Machine, self: HeapObject, start: number, end: number, text: string): HeapObject {
  slice(machine, self.text, start, Math.min(end, self.text.length), "start");
  return write(machine, self, self.text.slice(0, start) + text + self.text.slice(end));
}

function checked(machine: Machine, { text: { length } }: HeapObject, index: number): number {
  if (index >= 0 && index < length) return index;
  return outOfBounds(machine, `index ${index}, length ${length}`, `Index ${index} out of bounds for length ${length}`);
}

function startWith(machine: Machine, self: HeapObject, string: Reference): void {
  self.text = textOf(machine, string);
  reserve(machine, self, self.text.length + SPARE_CAPACITY);
}

export const STRING_BUILDER: LibraryClass = {
  implements: ["java/lang/CharSequence", "java/lang/Comparable", "java/io/Serializable"],
  fields: { value: "[B", count: "I", coder: "B" },
  methods: {
    "<init>()": (machine, self: HeapObject) => reserve(machine, self, SPARE_CAPACITY),
    "<init>(int)": reserve,
    "<init>(String)": startWith,
    "<init>(CharSequence)": startWith,
    ...overloads({ ...PRINTABLE, CharSequence: PRINTABLE.Object }, (type, descriptor) => ({
      *[`append(${type})`](machine: Machine, self: HeapObject, value: Value) {
        const text = yield* display(machine, value, descriptor);
        return write(machine, self, self.text + text);
      },
      *[`insert(int, ${type})`](machine: Machine, self: HeapObject, offset: number, value: Value) {
        const { length } = self.text;
        if (offset < 0 || offset > length) {
          const newer = `Range [${offset}, ${length}) out of bounds for length ${length}`;
          outOfBounds(machine, `offset ${offset}, length ${length}`, newer);
        }
        return replace(machine, self, offset, offset, yield* display(machine, value, descriptor));
      },
    })),
    ...overloads({ Object: "", StringBuilder: "", StringBuffer: "" }, (type) => ({
      [`compareTo(${type})`]: (machine, self: HeapObject, other: Reference) => {
        checkCast(machine, required(machine, other), self.type);
        return compare(self.text, textOf(machine, other));
      },
    })),
    "toString()": (_, { text }: HeapObject) => text,
    "length()": (_, { text }: HeapObject) => text.length,
    "isEmpty()": (_, { text }: HeapObject) => text === "",
    "capacity()": (_, self: HeapObject) => capacityOf(self),
    "charAt(int)": (machine, self: HeapObject, index: number) => self.text.charCodeAt(checked(machine, self, index)),
    "setCharAt(int, char)": (machine, self: HeapObject, index: number, code: number) => {
      replace(machine, self, checked(machine, self, index), index + 1, String.fromCharCode(code));
    },
    "deleteCharAt(int)": (machine, self: HeapObject, index: number) =>
      replace(machine, self, checked(machine, self, index), index + 1, ""),
    "delete(int, int)": (machine, self: HeapObject, start: number, end: number) =>
      replace(machine, self, start, end, ""),
    "replace(int, int, String)": (machine, self: HeapObject, start: number, end: number, string: Reference) =>
      replace(machine, self, start, end, textOf(machine, string)),
    "setLength(int)": (machine, self: HeapObject, length: number) => {
      if (length < 0) outOfBounds(machine, `String index out of range: ${length}`);
      write(machine, self, self.text.slice(0, length) + repeat(machine, "\0", Math.max(0, length - self.text.length)));
    },
    "reverse()": (machine, self: HeapObject) => write(machine, self, [...self.text].reverse().join("")),
    "indexOf(String)": (machine, { text }: HeapObject, part: Reference) => text.indexOf(textOf(machine, part)),
    "substring(int)": (machine, { text }: HeapObject, start: number) =>
      slice(machine, text, start, text.length, "start"),
    "substring(int, int)": (machine, { text }: HeapObject, start: number, end: number) =>
      slice(machine, text, start, end, "start"),
  },
};
