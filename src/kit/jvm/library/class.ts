import { NotModelledError } from "../../lang/exceptions.ts";
import { Access } from "../classfile/class-file.ts";
import { type HeapObject, isObject, type Reference } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import { construct, initialize } from "../runtime/initialization.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { Thrown } from "../runtime/signals.ts";
import { newThrowable, raise } from "../runtime/throwing.ts";
import { elementsOf } from "./any-value.ts";
import { findByName, loaderBehind, objectOf } from "./class-loader.ts";
import type { Library } from "./definition.ts";
import { mirrored, mirrorOf, typeBehind } from "./mirrors.ts";

export function enumConstants({ staticFields, statics }: RuntimeClass): HeapObject[] {
  return staticFields
    .filter(({ access }) => access & Access.ENUM)
    .map(({ slot }) => statics[slot])
    .filter(isObject);
}

function* newInstance(machine: Machine, mirror: Reference) {
  const type = mirrored(machine, mirror);
  yield* initialize(machine, type);
  return yield* construct(machine, type);
}

function* invokeConstructor(machine: Machine, { fields: [mirror] }: HeapObject) {
  yield* initialize(machine, mirrored(machine, mirror as Reference));
  try {
    return yield* newInstance(machine, mirror as Reference);
  } catch (signal) {
    // There may be no room to wrap these.
    if (!(signal instanceof Thrown) || signal.exception.type.inherits("java/lang/VirtualMachineError")) throw signal;
    throw new Thrown(newThrowable(machine, "java/lang/reflect/InvocationTargetException", null, signal.exception));
  }
}

function constructorOf(machine: Machine, self: HeapObject, parameters: Reference, mustBePublic = false): HeapObject {
  if (parameters && elementsOf(machine, parameters).length > 0) {
    throw new NotModelledError("Reflection on a constructor with parameters");
  }
  const method = mirrored(machine, self).declaredMethod("<init>", "()V");
  if (!method || (mustBePublic && !(method.access & Access.PUBLIC))) {
    raise(machine, "NoSuchMethodException", `${self.text}.<init>()`);
  }
  const reflected = machine.objects.instance(machine.classes.load("java/lang/reflect/Constructor"));
  reflected.fields[0] = self;
  return reflected;
}

export const CLASS_CLASSES: Library = {
  "java/lang/Class": {
    holds: (mirror) => {
      const loader = typeBehind(mirror)?.loader;
      return loader?.isUnloadable && loader.object ? [{ name: "classLoader", object: loader.object }] : [];
    },
    statics: {
      *"forName(String)"(machine: Machine, name: Reference) {
        const [caller] = machine.stack.javaFrames(1);
        const type = findByName(machine, name, caller?.method.owner.loader ?? machine.classes.application);
        yield* initialize(machine, type);
        return mirrorOf(machine, type);
      },
      *"forName(String, boolean, ClassLoader)"(machine: Machine, name: Reference, initializes: number, by: Reference) {
        const type = findByName(machine, name, loaderBehind(machine, by));
        if (initializes) yield* initialize(machine, type);
        return mirrorOf(machine, type);
      },
    },
    methods: {
      "getName()": (machine, { text }: HeapObject) => machine.objects.literal(text),
      "getSimpleName()": (_, self: HeapObject) => typeBehind(self)?.simpleName ?? self.text,
      "toString()": (_, self: HeapObject) => {
        const type = typeBehind(self);
        return type ? `${type.isInterface ? "interface" : "class"} ${self.text}` : self.text;
      },
      "desiredAssertionStatus()": () => false,
      "isInterface()": (_, self: HeapObject) => typeBehind(self)?.isInterface ?? false,
      "isArray()": (_, self: HeapObject) => self.text.startsWith("["),
      "isInstance(Object)": (machine, self: HeapObject, object: Reference) =>
        object?.type.isSubtypeOf(mirrored(machine, self)) ?? false,
      "isAssignableFrom(Class)": (machine, self: HeapObject, other: Reference) =>
        mirrored(machine, other).isSubtypeOf(mirrored(machine, self)),
      "getSuperclass()": (machine, self: HeapObject) => {
        const type = typeBehind(self);
        return type?.superclass && !type.isInterface ? mirrorOf(machine, type.superclass) : null;
      },
      "getClassLoader()": (machine, self: HeapObject) => objectOf(machine, typeBehind(self)?.loader),
      "getConstructor(Class[])": (machine, self: HeapObject, parameters: Reference) =>
        constructorOf(machine, self, parameters, true),
      "getDeclaredConstructor(Class[])": constructorOf,
      "newInstance()": newInstance,
    },
  },
  "java/lang/reflect/Constructor": {
    fields: { clazz: "Ljava/lang/Class;" },
    methods: {
      "newInstance(Object[])": invokeConstructor,
    },
  },
};
