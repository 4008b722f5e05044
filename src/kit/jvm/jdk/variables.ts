import { NotModelledError } from "../../lang/exceptions.ts";
import type { Elements, JavaArray, Value } from "../heap/objects.ts";
import { bytesOf } from "./strings.ts";

/** A field, an element or some bytes of an array: what Unsafe and VarHandle read and write. */
export interface Variable {
  get(): Value;
  set(value: Value): void;
}

const ACCESSORS = {
  Z: "Int8",
  B: "Int8",
  C: "Uint16",
  S: "Int16",
  I: "Int32",
  J: "BigInt64",
  F: "Float32",
  D: "Float64",
} as const;

export function slotIn(values: Elements, index: number): Variable {
  return {
    get: () => values[index] as Value,
    set(value) {
      values[index] = value;
    },
  };
}

/** The bytes of a primitive array at an offset, as a value of any primitive type. */
export function viewOf(array: JavaArray, offset: number, type: string, isLittleEndian = true): Variable {
  const name = ACCESSORS[type as keyof typeof ACCESSORS];
  if (!name) throw new NotModelledError("Reading an array's bytes as a reference");
  const { buffer, byteOffset, byteLength } = bytesOf(array);
  const view = new DataView(buffer, byteOffset, byteLength);
  return {
    get: () => view[`get${name}`](offset, isLittleEndian),
    set: (value) => view[`set${name}`](offset, value as never, isLittleEndian),
  };
}

/** Returns what was there. */
export function compareAndExchange(variable: Variable, expected: Value, value: Value): Value {
  const witness = variable.get();
  if (Object.is(witness, expected)) variable.set(value);
  return witness;
}
