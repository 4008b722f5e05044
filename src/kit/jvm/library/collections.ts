import { NotModelledError } from "../../lang/exceptions.ts";
import { getField, type HeapObject, isObject, type JavaArray, type Reference, setFields } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { Frame } from "../runtime/frame.ts";
import { DECLINED } from "../runtime/native-calls.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { raise, raiseNullArgument } from "../runtime/throwing.ts";
import { each, type Natives } from "./definition.ts";

const UNMODIFIABLE_VIEW = "java/util/Collections$1";
const COPYABLE = /^java\/util\/(ArrayList|LinkedList|ArrayDeque|(Hash|Tree)(Map|Set))$/;
/** These call a key's hashCode, equals or comparison more often than the JDK's code does. */
const REPEATS_CALLS = /^(HashMap\.(spread|find)|TreeMap\.(placeOf|find))$/;
const FRAMES_LOOKED_AT = 16;

/** The marker interfaces that the JDK's class of this name has. */
export function markersOf(className: string): string[] {
  if (COPYABLE.test(className)) return ["java/lang/Cloneable", "java/io/Serializable"];
  return /^java\/util\/(FixedList|Random|Collections\$1)$/.test(className) ? ["java/io/Serializable"] : [];
}

/** True for a class of the compiled library that has another name in the JDK. */
export function isStandIn({ file, isProgram, name }: RuntimeClass): boolean {
  return file !== undefined && !isProgram && /\$|FixedList/.test(name);
}

export function checkInstanceOf(type: RuntimeClass, wanted: RuntimeClass): void {
  if (wanted.name === "java/util/ArrayList" && type.inherits("java/util/Stack")) {
    throw new NotModelledError("Asking whether a Stack is an ArrayList");
  }
}

export function checkPrinting({ stack }: Machine): void {
  for (const { method } of stack.frames.slice(-FRAMES_LOOKED_AT)) {
    if (method?.owner.loader.parent === undefined && REPEATS_CALLS.test(method?.label ?? "")) {
      throw new NotModelledError("Printing while a map or a set hashes or compares its keys");
    }
  }
}

/** What List.of returns. Collections.emptyList() is an empty one here, but is more lenient in the JDK. */
function isListOf(list: HeapObject): boolean {
  if (list.type.name !== "java/util/FixedList" || getField(list, "canSet")) return false;
  if ((getField(list, "elements") as JavaArray).length > 0) return true;
  throw new NotModelledError("This call on an empty immutable list");
}

function change(machine: Machine, self: HeapObject): typeof DECLINED {
  const isImmutable = self.type.name === UNMODIFIABLE_VIEW || isListOf(self);
  return isImmutable ? raise(machine, "UnsupportedOperationException") : DECLINED;
}

function search(machine: Machine, self: HeapObject, wanted: Reference): typeof DECLINED {
  if (!wanted && isListOf(self)) raiseNullArgument(machine);
  const map = self.type.name === "java/util/AbstractMap$View" ? getField(self, "this$0") : null;
  const isAskedByProgram = machine.stack.top?.method?.owner.isProgram;
  if (isObject(map) && map.type.inherits("java/util/TreeMap") && isAskedByProgram) {
    throw new NotModelledError("Searching a view of a TreeMap");
  }
  return DECLINED;
}

function describe({ stack }: Machine, self: HeapObject): typeof DECLINED {
  const isInside = (frame: unknown): boolean =>
    frame instanceof Frame &&
    frame.method.name === "toString" &&
    !frame.method.owner.isProgram &&
    frame.locals[0] === self;
  if (stack.frames.some(isInside)) throw new NotModelledError("Printing a collection that contains itself");
  return DECLINED;
}

function hasNext(machine: Machine, iterator: HeapObject): boolean | typeof DECLINED {
  const list = getField(iterator, "this$0") as HeapObject;
  if (getField(iterator, "seenChanges") === getField(list, "modCount")) return DECLINED;
  if (list.type.inherits("java/util/LinkedList")) {
    return Number(getField(iterator, "position")) < Number(getField(getField(list, "items") as HeapObject, "size"));
  }
  // ArrayList's own forEach and removeIf look for a change even after the last element.
  const isInBulk =
    /^(forEach|removeIf)$/.test(machine.stack.top?.method?.name ?? "") && !machine.stack.top?.method?.owner.isProgram;
  return isInBulk && list.type.inherits("java/util/ArrayList")
    ? raise(machine, "java/util/ConcurrentModificationException")
    : DECLINED;
}

/**
 * Each runs before a method of the compiled collections, and steps in where that would depart from the JDK's.
 * They take no instructions and allocate nothing, so the course's pictures are those of the bytecode alone.
 */
export const COLLECTION_CHECKS: Readonly<Record<string, Natives>> = {
  "java/util/Collection": { ...each("remove removeIf removeAll retainAll addAll clear", change), contains: search },
  "java/util/List": {
    indexOf: search,
    replaceAll: change,
    sort: (machine, self: HeapObject) => {
      if (self.type.inherits("java/util/ArrayList"))
        setFields(self, { modCount: Number(getField(self, "modCount")) + 1 });
      return change(machine, self);
    },
  },
  "java/util/FixedList": {
    get: (_, self: HeapObject, index: number) => {
      const isOutside = index < 0 || index >= (getField(self, "elements") as JavaArray).length;
      if (isOutside && isListOf(self)) throw new NotModelledError("An index outside an immutable list");
      return DECLINED;
    },
  },
  "java/util/AbstractCollection": { toString: describe },
  "java/util/AbstractMap": { toString: describe },
  "java/util/AbstractList$1": { hasNext },
};
