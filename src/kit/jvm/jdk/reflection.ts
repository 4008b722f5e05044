import { Access } from "../classfile/class-file.ts";
import { classNameOf } from "../classfile/descriptors.ts";
import { type HeapObject, JavaArray, type Reference, setFields, type Value } from "../heap/objects.ts";
import { nested } from "../instructions/arrays.ts";
import { cast } from "../instructions/conversions.ts";
import { box, boxedType } from "../library/boxing.ts";
import { mirrorOf, typeBehind } from "../library/mirrors.ts";
import type { Machine } from "../machine.ts";
import { Frame, type Routine } from "../runtime/frame.ts";
import { initialize } from "../runtime/initialization.ts";
import type { Loader } from "../runtime/loader.ts";
import type { Method } from "../runtime/method.ts";
import { Thrown } from "../runtime/signals.ts";
import { newThrowable, raise } from "../runtime/throwing.ts";
import { accessFlagsOf, nestHostOf } from "./classes.ts";
import { methodBehind } from "./members.ts";
import type { JdkNatives } from "./natives.ts";
import { descriptorBehind, widens } from "./types.ts";

const REFLECTION_FRAME = /^(jdk\/internal\/reflect\/.*Accessor.*|java\/lang\/reflect\/Method)$/;

function illegal(machine: Machine, message: string | null): never {
  return raise(machine, "IllegalArgumentException", message);
}

function unboxed(
  machine: Machine,
  value: Reference,
  to: string,
  loader: Loader,
  complaint = "argument type mismatch",
): Value {
  if (to.length > 1) {
    return !value || value.type.isSubtypeOf(machine.classes.load(classNameOf(to), loader))
      ? value
      : illegal(machine, complaint);
  }
  if (!value) return illegal(machine, null);
  const fits = widens(boxedType(value) ?? "none", to);
  return fits ? cast(value.fields[0] as number | bigint, to) : illegal(machine, "argument type mismatch");
}

function boxed(machine: Machine, value: Value | undefined, descriptor: string): Value {
  if (value === undefined) return null;
  return descriptor.length === 1 ? box(machine, descriptor, value as number | bigint) : value;
}

function* call(
  machine: Machine,
  method: Method,
  receiver: Reference,
  given: JavaArray | null,
): Routine<Value | undefined> {
  const values = (given?.fields ?? []) as Reference[];
  if (values.length !== method.parameters.length) illegal(machine, "wrong number of arguments");
  const args = method.parameters.map((type, index) =>
    unboxed(machine, values[index] ?? null, type, method.owner.loader),
  );
  try {
    return yield { method, args: receiver ? [receiver, ...args] : args };
  } catch (signal) {
    if (!(signal instanceof Thrown)) throw signal;
    const wrapper = newThrowable(machine, "java/lang/reflect/InvocationTargetException", null, signal.exception);
    throw new Thrown(setFields(wrapper, { target: signal.exception, cause: null }));
  }
}

function* invoke0(
  machine: Machine,
  reflected: HeapObject,
  receiver: Reference,
  args: JavaArray | null,
): Routine<Value> {
  const method = methodBehind(machine, reflected);
  yield* initialize(machine, method.owner);
  if (method.isStatic) return boxed(machine, yield* call(machine, method, null, args), method.result);
  if (!receiver) raise(machine, "NullPointerException");
  if (!receiver.type.isSubtypeOf(method.owner)) illegal(machine, "object is not an instance of declaring class");
  const selected = receiver.type.selectMethod(method.name, method.descriptor, method) ?? method;
  return boxed(machine, yield* call(machine, selected, receiver, args), method.result);
}

function* newInstance0(machine: Machine, reflected: HeapObject, args: JavaArray | null): Routine<Value> {
  const method = methodBehind(machine, reflected);
  if ((method.owner.file?.access ?? 0) & Access.ABSTRACT) raise(machine, "InstantiationException");
  yield* initialize(machine, method.owner);
  const instance = machine.objects.instance(method.owner);
  yield* call(machine, method, instance, args);
  return instance;
}

/** The class that called the method that asks. Reflection's own frames do not count. */
function getCallerClass(machine: Machine): Reference {
  const { frames, top } = machine.stack;
  const caller = frames.findLast(
    (frame) => frame !== top && frame instanceof Frame && !REFLECTION_FRAME.test(frame.method.owner.name),
  );
  return caller?.method ? mirrorOf(machine, caller.method.owner) : null;
}

function newArray(machine: Machine, component: Reference, lengths: readonly number[]): JavaArray {
  if (!component) raise(machine, "NullPointerException");
  const negative = lengths.find((length) => length < 0);
  if (negative !== undefined) raise(machine, "NegativeArraySizeException", String(negative));
  const name = "[".repeat(lengths.length) + descriptorBehind(component);
  if (name.endsWith("[V")) illegal(machine, null);
  return nested(machine, machine.classes.load(name, typeBehind(component)?.loader), lengths);
}

function arrayAt(machine: Machine, array: Reference, index?: number): JavaArray {
  if (!array) raise(machine, "NullPointerException");
  if (!(array instanceof JavaArray)) illegal(machine, "Argument is not an array");
  if (index !== undefined && (index < 0 || index >= array.length)) raise(machine, "ArrayIndexOutOfBoundsException");
  return array;
}

export const REFLECTION_NATIVES: JdkNatives = {
  "jdk/internal/reflect/Reflection": {
    getCallerClass,
    // The JDK would read an annotation. Here getCallerClass finds the caller of a reflective call without help.
    isCallerSensitive: () => false,
    getClassAccessFlags: accessFlagsOf,
    areNestMates: (_, one: HeapObject, other: HeapObject) =>
      nestHostOf(typeBehind(one)) === nestHostOf(typeBehind(other)),
  },
  "jdk/internal/reflect/NativeMethodAccessorImpl": { invoke0 },
  "jdk/internal/reflect/NativeConstructorAccessorImpl": { newInstance0 },
  "jdk/internal/reflect/DirectMethodHandleAccessor$NativeAccessor": { invoke0 },
  "jdk/internal/reflect/DirectConstructorHandleAccessor$NativeAccessor": { newInstance0 },
  "java/lang/reflect/Array": {
    newArray: (machine, component: Reference, length: number) => newArray(machine, component, [length]),
    multiNewArray: (machine, component: Reference, lengths: Reference) => {
      const values = arrayAt(machine, lengths).values().map(Number);
      return values.length > 0 ? newArray(machine, component, values) : illegal(machine, "Wrong number of dimensions");
    },
    getLength: (machine, array: Reference) => arrayAt(machine, array).length,
    get: (machine, reference: Reference, index: number) => {
      const { elements, type } = arrayAt(machine, reference, index);
      return boxed(machine, elements[index], type.element);
    },
    set: (machine, reference: Reference, index: number, value: Reference) => {
      // HotSpot unboxes before it looks at the index.
      if (!arrayAt(machine, reference).type.component && !value) illegal(machine, null);
      const { elements, type } = arrayAt(machine, reference, index);
      elements[index] = unboxed(machine, value, type.element, type.loader, "array element type mismatch");
    },
  },
};
