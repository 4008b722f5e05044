import { type Attributes, attribute } from "../classfile/class-file.ts";
import { classNameOf, descriptorOf, sourceName } from "../classfile/descriptors.ts";
import type { HeapObject, Reference } from "../heap/objects.ts";
import { mirrorOf, primitiveMirror, typeBehind } from "../library/mirrors.ts";
import type { Machine } from "../machine.ts";
import type { Loader } from "../runtime/loader.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";

/** For each primitive type, those that widen to it. */
const WIDENS: Readonly<Record<string, string>> = {
  Z: "Z",
  B: "B",
  C: "C",
  S: "BS",
  I: "BSCI",
  J: "BSCIJ",
  F: "BSCIJF",
  D: "BSCIJFD",
};

export function widens(from: string, to: string): boolean {
  return WIDENS[to]?.includes(from) ?? false;
}

export function mirrorFor(machine: Machine, descriptor: string, loader: Loader): HeapObject {
  if (descriptor.length === 1) return primitiveMirror(machine, sourceName(descriptor));
  return mirrorOf(machine, machine.classes.load(classNameOf(descriptor), loader));
}

export function mirrorsFor(machine: Machine, descriptors: readonly string[], loader: Loader): HeapObject {
  return machine.objects.arrayOf(
    "[Ljava/lang/Class;",
    descriptors.map((descriptor) => mirrorFor(machine, descriptor, loader)),
  );
}

export function descriptorBehind(mirror: HeapObject): string {
  const type = typeBehind(mirror);
  return type ? descriptorOf(type.name) : ([..."ZBCSIJFD"].find((each) => sourceName(each) === mirror.text) ?? "V");
}

/** The generic type of a class or a member, which the JDK parses. */
export function signatureIn(machine: Machine, { file }: RuntimeClass, attributes: Attributes | undefined): Reference {
  const index = attribute(attributes, "Signature")?.u2();
  return file && index ? machine.objects.literal(file.pool.text(index)) : null;
}

export function annotationsOf(
  machine: Machine,
  attributes: Attributes | undefined,
  name = "RuntimeVisibleAnnotations",
): Reference {
  const bytes = attributes?.get(name);
  return bytes ? machine.objects.arrayOf("[B", [...bytes]) : null;
}
