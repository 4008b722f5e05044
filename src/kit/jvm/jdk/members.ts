import { NotModelledError } from "../../lang/exceptions.ts";
import { Access, listIn, type Member } from "../classfile/class-file.ts";
import { descriptorOf } from "../classfile/descriptors.ts";
import { getField, type HeapObject, type Reference, setFields, type Value } from "../heap/objects.ts";
import { mirrored, mirrorOf, typeBehind } from "../library/mirrors.ts";
import type { Machine } from "../machine.ts";
import type { Method } from "../runtime/method.ts";
import type { Field, RuntimeClass } from "../runtime/runtime-class.ts";
import { annotationsOf, mirrorFor, mirrorsFor, signatureIn } from "./types.ts";

/** A reflected member's `slot` is its place in its class file. */
export function methodBehind(machine: Machine, reflected: HeapObject): Method {
  const { methods } = mirrored(machine, getField(reflected, "clazz") as Reference);
  return [...methods.values()][Number(getField(reflected, "slot"))] as Method;
}

export function fieldBehind(machine: Machine, reflected: HeapObject): Field {
  const type = mirrored(machine, getField(reflected, "clazz") as Reference);
  const { name = "", descriptor = "" } = type.file?.fields[Number(getField(reflected, "slot"))] ?? {};
  return type.findField(name, descriptor) as Field;
}

function reflect(
  machine: Machine,
  kind: string,
  owner: RuntimeClass,
  member: Member,
  fields: Record<string, Value>,
): HeapObject {
  return setFields(machine.objects.instance(machine.classes.load(`java/lang/reflect/${kind}`)), {
    clazz: mirrorOf(machine, owner),
    name: machine.objects.literal(member.name),
    modifiers: member.access,
    signature: signatureIn(machine, owner, member.attributes),
    annotations: annotationsOf(machine, member.attributes),
    ...fields,
  });
}

function reflectMethod(machine: Machine, method: Method): HeapObject {
  const { owner, info } = method;
  const thrown = listIn(info.attributes, "Exceptions", (table) =>
    descriptorOf(owner.file?.pool.className(table.u2()) ?? ""),
  );
  return reflect(machine, method.name === "<init>" ? "Constructor" : "Method", owner, info, {
    slot: [...owner.methods.values()].indexOf(method),
    parameterTypes: mirrorsFor(machine, method.parameters, owner.loader),
    exceptionTypes: mirrorsFor(machine, thrown, owner.loader),
    returnType: mirrorFor(machine, method.result, owner.loader),
    parameterAnnotations: annotationsOf(machine, info.attributes, "RuntimeVisibleParameterAnnotations"),
  });
}

function withMembers(mirror: HeapObject): RuntimeClass | undefined {
  const type = typeBehind(mirror);
  if (type?.library) throw new NotModelledError(`Reflection on the members of ${type.javaName}`);
  return type;
}

function executables(kind: string, isWanted: (name: string) => boolean) {
  return (machine: Machine, mirror: HeapObject, publicOnly: number): HeapObject => {
    const methods = [...(withMembers(mirror)?.methods.values() ?? [])];
    const wanted = methods.filter(({ name, access }) => isWanted(name) && (!publicOnly || access & Access.PUBLIC));
    return machine.objects.arrayOf(
      `[Ljava/lang/reflect/${kind};`,
      wanted.map((method) => reflectMethod(machine, method)),
    );
  };
}

export const declaredMethods = executables("Method", (name) => !name.startsWith("<"));
export const declaredConstructors = executables("Constructor", (name) => name === "<init>");

export function declaredFields(machine: Machine, mirror: HeapObject, publicOnly: number): HeapObject {
  const owner = withMembers(mirror);
  const fields = owner?.file?.fields.flatMap((field, slot) => {
    if (publicOnly && !(field.access & Access.PUBLIC)) return [];
    const isTrusted =
      field.access & Access.FINAL && (field.access & Access.STATIC || owner.file?.attributes.has("Record"));
    const type = mirrorFor(machine, field.descriptor, owner.loader);
    return reflect(machine, "Field", owner, field, { slot, type, trustedFinal: isTrusted ? 1 : 0 });
  });
  return machine.objects.arrayOf("[Ljava/lang/reflect/Field;", fields ?? []);
}

/** A record's components are its instance fields, in their order. */
export function recordComponents(machine: Machine, mirror: HeapObject): HeapObject {
  const owner = mirrored(machine, mirror);
  const components = owner.instanceFields.map((field) => {
    const accessor = owner.declaredMethod(field.name, `()${field.descriptor}`);
    const type = mirrorFor(machine, field.descriptor, owner.loader);
    return reflect(machine, "RecordComponent", owner, field, {
      type,
      accessor: accessor ? reflectMethod(machine, accessor) : null,
    });
  });
  return machine.objects.arrayOf("[Ljava/lang/reflect/RecordComponent;", components);
}
