import { NotModelledError } from "../../lang/exceptions.ts";
import { type HeapObject, isObject, JavaArray, type Reference, type Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { checkCast } from "../runtime/casts.ts";
import { initialize } from "../runtime/initialization.ts";
import { raise } from "../runtime/throwing.ts";
import { display, elementsOf, equal, hashOf } from "./any-value.ts";
import { enumConstants } from "./class.ts";
import { isStandIn } from "./collections.ts";
import { type Library, required, textOf } from "./definition.ts";
import { mirrored, mirrorOf } from "./mirrors.ts";

const [NAME, ORDINAL] = [0, 1];

/** Seeded, so that a run can be repeated. HotSpot's are as arbitrary, but not the same numbers. */
export function identityHash(machine: Machine, object: HeapObject): number {
  object.identityHash ||= 1 + machine.random.nextInt(2 ** 31 - 2);
  return object.identityHash;
}

export function clone(machine: Machine, self: HeapObject): HeapObject {
  if (self instanceof JavaArray) {
    const copy = machine.objects.array(self.type, self.length);
    for (let index = 0; index < self.length; index += 1) copy.elements[index] = self.elements[index] as Value;
    return copy;
  }
  if (!self.type.inherits("java/lang/Cloneable")) raise(machine, "CloneNotSupportedException", self.type.javaName);
  const copy = machine.objects.instance(self.type);
  copy.fields.splice(0, self.fields.length, ...self.fields);
  return copy;
}

function compareOrdinals(machine: Machine, self: HeapObject, other: Reference): number {
  checkCast(machine, required(machine, other), machine.classes.load("java/lang/Enum"));
  // A constant with a body is of a subclass of its enum.
  const enumOf = ({ type }: HeapObject) => (type.superclass?.library ? type : type.superclass);
  if (other && enumOf(other) !== enumOf(self)) raise(machine, "ClassCastException");
  return Number(self.fields[ORDINAL]) - Number(other?.fields[ORDINAL]);
}

export const OBJECT_CLASSES: Library = {
  "java/lang/Object": {
    methods: {
      "<init>()": () => {},
      "getClass()": (machine, { type }: HeapObject) => {
        if (isStandIn(type)) throw new NotModelledError("The class of a view, an iterator or a fixed list");
        return mirrorOf(machine, type);
      },
      "hashCode()": identityHash,
      "equals(Object)": (_, self: HeapObject, other: Reference) => self === other,
      *"toString()"(machine: Machine, self: HeapObject) {
        return `${self.type.javaName}@${((yield* hashOf(machine, self)) >>> 0).toString(16)}`;
      },
      "clone()": (machine, self: HeapObject) => {
        if (self.type.inherits("java/util/Collection") || self.type.inherits("java/util/AbstractMap")) {
          throw new NotModelledError("Cloning a collection");
        }
        return clone(machine, self);
      },
    },
  },
  "java/lang/Record": { inheritsConstructors: true },
  "java/lang/Enum": {
    implements: ["java/lang/Comparable", "java/io/Serializable"],
    fields: { name: "Ljava/lang/String;", ordinal: "I" },
    statics: {
      *"valueOf(Class, String)"(machine: Machine, mirror: Reference, name: Reference) {
        const type = mirrored(machine, mirror);
        const text = textOf(machine, name);
        yield* initialize(machine, type);
        const found = enumConstants(type).find(({ fields: [own] }) => isObject(own) && own.text === text);
        const message = `No enum constant ${type.javaName.replaceAll("$", ".")}.${text}`;
        return found ?? raise(machine, "IllegalArgumentException", message);
      },
    },
    methods: {
      "<init>(String, int)": (_, self: HeapObject, name: Reference, ordinal: number) => {
        self.fields[NAME] = name;
        self.fields[ORDINAL] = ordinal;
      },
      "name()": (_, self: HeapObject) => self.fields[NAME],
      "toString()": (_, self: HeapObject) => self.fields[NAME],
      "ordinal()": (_, self: HeapObject) => self.fields[ORDINAL],
      "compareTo(Enum)": compareOrdinals,
      "compareTo(Object)": compareOrdinals,
    },
  },
  "java/util/Objects": {
    statics: {
      "equals(Object, Object)": equal,
      "hashCode(Object)": hashOf,
      "toString(Object)": display,
      "isNull(Object)": (_, object: Reference) => object === null,
      "nonNull(Object)": (_, object: Reference) => object !== null,
      "requireNonNull(Object)": (machine, object: Reference) => object ?? raise(machine, "NullPointerException"),
      "requireNonNull(Object, String)": (machine, object: Reference, message: Reference) =>
        object ?? raise(machine, "NullPointerException", message?.text),
      "requireNonNullElse(Object, Object)": (machine, object: Reference, other: Reference) =>
        object ?? other ?? raise(machine, "NullPointerException", "defaultObj"),
      *"hash(Object[])"(machine: Machine, array: Reference) {
        if (!array) return 0;
        let hash = 1;
        for (const value of elementsOf(machine, array)) hash = (hash * 31 + (yield* hashOf(machine, value))) | 0;
        return hash;
      },
    },
  },
};
