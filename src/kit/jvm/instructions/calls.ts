import { methodType } from "../classfile/descriptors.ts";
import { memberOf } from "../classfile/instructions.ts";
import type { HeapObject, Reference } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Method, Operation, Site } from "../runtime/method.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { mismatch } from "../runtime/signals.ts";
import { missingMember, nonNull, resolveClass, waitsFor } from "./resolution.ts";

function ownerAt(machine: Machine, frame: Frame, site: Site): RuntimeClass {
  if (site.type) return site.type;
  const { owner, descriptor } = memberOf(site.instruction);
  site.argumentCount = methodType(descriptor).parameters.length + Number(site.instruction.operation !== "invokestatic");
  site.type = resolveClass(machine, frame, owner);
  return site.type;
}

/** For the calls whose target does not depend on the receiver: statics, constructors and super calls. */
function fixedTarget(machine: Machine, frame: Frame, site: Site): Method {
  if (site.target) return site.target;
  const member = memberOf(site.instruction);
  const owner = ownerAt(machine, frame, site);
  const method = owner.findMethod(member.name, member.descriptor);
  // Constructors are not inherited, but the library's exceptions share Throwable's.
  const isInherited = member.name === "<init>" && method?.owner !== owner && !owner.library?.inheritsConstructors;
  if (!method || isInherited) return missingMember(owner, member);
  if (method.isStatic !== (site.instruction.operation === "invokestatic")) {
    mismatch(`${site.instruction.mnemonic} cannot call ${method.fullName}`);
  }
  site.target = method;
  return method;
}

function receiverAt(machine: Machine, frame: Frame, site: Site): HeapObject {
  const owner = ownerAt(machine, frame, site);
  const receiver = nonNull(machine, frame, frame.stack[frame.stack.length - site.argumentCount] as Reference);
  if (receiver.type !== site.receiver && !receiver.type.isSubtypeOf(owner)) {
    mismatch(`A ${receiver.type.shortName} is used as a ${owner.shortName}`);
  }
  return receiver;
}

function select(owner: RuntimeClass, { instruction }: Site, receiver: RuntimeClass): Method {
  const member = memberOf(instruction);
  const declared = owner.findMethod(member.name, member.descriptor);
  if (declared?.isStatic) mismatch(`${declared.fullName} is static`);
  return receiver.selectMethod(member.name, member.descriptor, declared) ?? missingMember(owner, member);
}

/** Dynamic dispatch: the receiver's own class picks the method. The site remembers its answers. */
const invokeVirtual: Operation = (frame, site, machine) => {
  const { type } = receiverAt(machine, frame, site);
  if (site.receiver !== type) {
    if (site.receiver) site.targets = (site.targets ?? new Map()).set(site.receiver, site.target);
    site.target = site.targets?.get(type) ?? select(ownerAt(machine, frame, site), site, type);
    site.receiver = type;
  }
  machine.jit.met(frame.method, site, type);
  machine.invoke(site.target as Method, frame.popMany(site.argumentCount));
};

export const CALLS: Readonly<Record<string, Operation>> = {
  invokestatic: (frame, site, machine) => {
    const method = fixedTarget(machine, frame, site);
    if (!waitsFor(machine, frame, method.owner)) machine.invoke(method, frame.popMany(site.argumentCount));
  },
  invokespecial: (frame, site, machine) => {
    const method = fixedTarget(machine, frame, site);
    receiverAt(machine, frame, site);
    machine.invoke(method, frame.popMany(site.argumentCount));
  },
  invokevirtual: invokeVirtual,
  invokeinterface: invokeVirtual,
};
