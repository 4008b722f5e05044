import { NotModelledError } from "../../lang/exceptions.ts";
import { classNameOf, methodType } from "../classfile/descriptors.ts";
import type { HeapObject, Reference, Value } from "../heap/objects.ts";
import { cast } from "../instructions/conversions.ts";
import { box, boxedType } from "../library/boxing.ts";
import type { Library, Native } from "../library/definition.ts";
import type { Machine } from "../machine.ts";
import { initialize } from "../runtime/initialization.ts";
import { fieldBehind } from "./members.ts";
import type { JdkNatives } from "./natives.ts";
import { widens } from "./types.ts";

const ACCESSOR = "jdk/internal/reflect/SimulatedFieldAccessor";

function refuse(): never {
  throw new NotModelledError("The exception for a wrong use of a reflected field");
}

function converted(machine: Machine, value: Value, from: string, to: string): Value {
  if (to.length > 1) return from.length > 1 ? value : box(machine, from, value as number);
  const type = from.length > 1 ? value && boxedType(value as HeapObject) : from;
  if (!type || !widens(type, to)) refuse();
  return cast((from.length > 1 ? (value as HeapObject).fields[0] : value) as number, to);
}

/** Any of get, getInt, set, setInt and their like. */
function access(name: string, descriptor: string): Native | undefined {
  if (!/^[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?$/.test(name)) return undefined;
  const { parameters, result } = methodType(descriptor);
  return (machine, { fields: [reflected, isReadOnly] }: HeapObject, holder: Reference, given: Value) => {
    const { owner, isStatic, slot, descriptor: type } = fieldBehind(machine, reflected as HeapObject);
    const values = isStatic ? owner.statics : holder?.type.isSubtypeOf(owner) ? holder.fields : refuse();
    const [, from] = parameters;
    if (from === undefined) return converted(machine, values[slot] as Value, type, result);
    const value = converted(machine, given, from, type);
    const wanted = type.length > 1 && value ? machine.classes.load(classNameOf(type), owner.loader) : undefined;
    if (isReadOnly || (wanted && (from.length === 1 || !(value as HeapObject).type.isSubtypeOf(wanted)))) refuse();
    values[slot] = value;
    return undefined;
  };
}

/** JDK 17 reaches a reflected field through Unsafe. Later ones use method handles, and get this in their place. */
export const FIELD_ACCESS_CLASSES: Library = {
  [ACCESSOR]: {
    implements: ["jdk/internal/reflect/FieldAccessor"],
    fields: { field: "Ljava/lang/reflect/Field;", isReadOnly: "Z" },
    polymorphic: access,
  },
};

export const FIELD_ACCESS_NATIVES: JdkNatives = {
  "jdk/internal/reflect/MethodHandleAccessorFactory": {
    *newFieldAccessor(machine: Machine, field: HeapObject, isReadOnly: number) {
      yield* initialize(machine, fieldBehind(machine, field).owner);
      const accessor = machine.objects.instance(machine.classes.load(ACCESSOR));
      accessor.fields.splice(0, 2, field, isReadOnly);
      return accessor;
    },
  },
};
