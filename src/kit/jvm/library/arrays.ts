import { JavaArray, type Reference, type Value, zeroOf } from "../heap/objects.ts";
import { checkStore } from "../instructions/arrays.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "../runtime/frame.ts";
import { raise } from "../runtime/throwing.ts";
import { callVirtual, display, equal, hashOf } from "./any-value.ts";
import { type LibraryClass, overloads, required } from "./definition.ts";
import { comparePrimitives } from "./primitives.ts";

type AnyArray = JavaArray | null;

const ELEMENTS = { boolean: "Z", byte: "B", char: "C", short: "S", int: "I", long: "J", float: "F", double: "D" };
const SHORTEST_MERGED = 32;
const OBJECT = "Ljava/lang/Object;";

function* describe(machine: Machine, array: AnyArray, depth = 0): Routine<string> {
  if (!array) return "null";
  const parts: string[] = [];
  for (const value of array.values()) {
    if (depth > 0 && value instanceof JavaArray) parts.push(yield* describe(machine, value, depth - 1));
    else parts.push(yield* display(machine, value, array.type.element));
  }
  return `[${parts.join(", ")}]`;
}

function copy(machine: Machine, array: AnyArray, from: number, to: number): JavaArray {
  const { type, elements } = required(machine, array);
  const result = machine.objects.array(type, to - from);
  for (let index = from; index < Math.min(to, elements.length); index += 1) {
    result.elements[index - from] = elements[index] ?? zeroOf(type.element);
  }
  return result;
}

function* order(machine: Machine, comparator: Reference, a: Reference = null, b: Reference = null): Routine<number> {
  return Number(
    comparator
      ? yield* callVirtual(comparator, "compare", `(${OBJECT}${OBJECT})I`, a, b)
      : yield* callVirtual(required(machine, a), "compareTo", `(${OBJECT})I`, b),
  );
}

/** What TimSort does with a short array, comparison for comparison: it extends the first run by binary insertion. */
function* insertionSorted(machine: Machine, values: Reference[], comparator: Reference): Routine<Reference[]> {
  const descendsAt = function* (index: number): Routine<boolean> {
    return (yield* order(machine, comparator, values[index], values[index - 1])) < 0;
  };
  const descends = yield* descendsAt(1);
  let run = 2;
  while (run < values.length && (yield* descendsAt(run)) === descends) run += 1;
  const result = descends ? values.slice(0, run).reverse() : values.slice(0, run);
  for (const value of values.slice(run)) {
    let [low, high] = [0, result.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((yield* order(machine, comparator, value, result[middle])) < 0) high = middle;
      else low = middle + 1;
    }
    result.splice(low, 0, value);
  }
  return result;
}

/** A merge sort, because Java's sort of objects is stable. */
function* sorted(machine: Machine, values: Reference[], comparator: Reference): Routine<Reference[]> {
  if (values.length < 2) return values;
  if (values.length < SHORTEST_MERGED) return yield* insertionSorted(machine, values, comparator);
  const left = yield* sorted(machine, values.slice(0, values.length >> 1), comparator);
  const right = yield* sorted(machine, values.slice(values.length >> 1), comparator);
  const merged: Reference[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) {
    const isRightFirst = (yield* order(machine, comparator, right[j], left[i])) < 0;
    merged.push((isRightFirst ? right[j++] : left[i++]) ?? null);
  }
  return merged.concat(left.slice(i), right.slice(j));
}

function* sort(machine: Machine, reference: AnyArray, comparator: Reference = null): Routine<void> {
  const array = required(machine, reference);
  const values = array.type.component
    ? yield* sorted(machine, array.values() as Reference[], comparator)
    : (array.values() as number[]).sort(comparePrimitives);
  for (const [index, value] of values.entries()) array.elements[index] = value;
}

function binarySearch(machine: Machine, array: AnyArray, key: number): number {
  const { elements, length } = required(machine, array);
  let [low, high] = [0, length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = comparePrimitives(elements[middle] as number, key);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

export const ARRAYS_CLASS: LibraryClass = {
  statics: {
    ...overloads(ELEMENTS, (type) => ({ [`binarySearch(${type}[], ${type})`]: binarySearch })),
    ...overloads({ ...ELEMENTS, Object: OBJECT }, (type, descriptor) => ({
      [`toString(${type}[])`]: describe,
      [`sort(${type}[])`]: sort,
      [`copyOf(${type}[], int)`]: (machine, array: AnyArray, length: number) => copy(machine, array, 0, length),
      [`copyOfRange(${type}[], int, int)`]: (machine, array: AnyArray, from: number, to: number) =>
        from > to ? raise(machine, "IllegalArgumentException", `${from} > ${to}`) : copy(machine, array, from, to),
      [`fill(${type}[], ${type})`]: (machine, reference: AnyArray, value: Value) => {
        const array = required(machine, reference);
        checkStore(machine, array, value);
        for (let index = 0; index < array.length; index += 1) array.elements[index] = value;
      },
      *[`equals(${type}[], ${type}[])`](machine: Machine, left: AnyArray, right: AnyArray) {
        if (!left || !right || left.length !== right.length) return left === right;
        for (const [index, value] of left.values().entries()) {
          if (!(yield* equal(machine, value, right.elements[index] as Value))) return false;
        }
        return true;
      },
      *[`hashCode(${type}[])`](machine: Machine, array: AnyArray) {
        let hash = array ? 1 : 0;
        for (const value of array?.values() ?? []) hash = (hash * 31 + (yield* hashOf(machine, value, descriptor))) | 0;
        return hash;
      },
    })),
    "deepToString(Object[])": (machine, array: AnyArray) => describe(machine, array, 20),
    "sort(Object[], Comparator)": sort,
    *"asList(Object[])"(machine: Machine, array: AnyArray) {
      const type = machine.classes.load("java/util/FixedList");
      const method = type.declaredMethod("<init>", `([${OBJECT}Z)V`);
      machine.classes.link(type);
      const list = machine.objects.instance(type);
      if (method) yield { method, args: [list, required(machine, array), 1] };
      return list;
    },
  },
};
