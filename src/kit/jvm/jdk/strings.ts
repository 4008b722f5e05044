import { type HeapObject, JavaArray, type Reference } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { DECLINED } from "../runtime/native-calls.ts";
import type { JdkNatives } from "./natives.ts";

/** A String has its characters twice: in `text` for the simulator, and in these fields for the JDK's code. */
const [VALUE, CODER] = [0, 1];
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

export function bytesOf(array: JavaArray): Buffer {
  // Every primitive array is a typed array.
  const { buffer, byteOffset, byteLength } = array.elements as Int8Array;
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** The bytes take no room of their own: the allocator has counted them in the string's size. */
export function completeString(machine: Machine, { text, fields }: HeapObject): void {
  const coder = Number(BEYOND_LATIN_1.test(text));
  const value = new JavaArray(machine.classes.load("[B"), 0, text.length << coder);
  if (coder === 0 && text.length <= 64) {
    const { elements } = value;
    for (let index = 0; index < text.length; index += 1) elements[index] = text.charCodeAt(index);
  } else bytesOf(value).write(text, coder ? "utf16le" : "latin1");
  fields[VALUE] = value;
  fields[CODER] = coder;
}

/** String's constructors set the two fields in either order. */
export function stringWritten(string: HeapObject, field: string): void {
  const [value, coder] = string.fields;
  if (!(value instanceof JavaArray) || (field !== "value" && (field !== "coder" || coder === 0))) return;
  // Asking a small typed array for its buffer moves it out of V8's heap, which is slow.
  if (coder === 0 && value.length <= 64) {
    string.text = "";
    for (const byte of value.elements as Int8Array) string.text += String.fromCharCode(byte & 0xff);
  } else string.text = bytesOf(value).toString(coder ? "utf16le" : "latin1");
}

export const STRING_NATIVES: JdkNatives = {
  "java/lang/String": {
    intern: (machine, self: HeapObject) => machine.objects.intern(self),
    // The rest only save time.
    "length()": (_, { text }: HeapObject) => text.length,
    "charAt(int)": (_, { text }: HeapObject, index: number) =>
      index >= 0 && index < text.length ? text.charCodeAt(index) : DECLINED,
    "equals(Object)": (_, self: HeapObject, other: Reference) => other?.type === self.type && other.text === self.text,
  },
  "java/lang/StringUTF16": { isBigEndian: () => false },
};
