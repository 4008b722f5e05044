import type { MemberReference } from "../classfile/constant-pool.ts";
import { classNameOf, descriptorOf, kindOf, methodType, signatureOf } from "../classfile/descriptors.ts";
import type { HeapObject, Reference, Value } from "../heap/objects.ts";
import { box, unbox } from "../library/boxing.ts";
import { type Native, required } from "../library/definition.ts";
import type { Machine } from "../machine.ts";
import { checkCast } from "../runtime/casts.ts";
import type { Routine } from "../runtime/frame.ts";
import { initialize } from "../runtime/initialization.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { mismatch } from "../runtime/signals.ts";
import { cast } from "./conversions.ts";
import type { CallSite } from "./dynamic.ts";
import { missingMember, resolveClass } from "./resolution.ts";

/** The kinds of method handle (JVM specification, table 5.4.3.5-A). */
const STATIC = 6;
const SPECIAL = 7;
const CONSTRUCTOR = 8;

/** A lambda is an instance of a class made at run time, whose fields are what it captured. */
export function lambdaFactory(machine: Machine, { frame, name, descriptor, constants }: CallSite): Native {
  const [erased, handle] = constants;
  if (erased?.tag !== "methodType" || handle?.tag !== "handle") mismatch("A lambda has no body");
  const { member, referenceKind } = handle;
  const captured = methodType(descriptor);
  const offered = methodType(erased.descriptor);
  const body = methodType(member.descriptor);
  const owner = resolveClass(machine, frame, member.owner);
  const hasReceiver = referenceKind !== STATIC && referenceKind !== CONSTRUCTOR;
  const given = [...captured.parameters, ...offered.parameters];
  const wanted = hasReceiver ? [descriptorOf(member.owner), ...body.parameters] : body.parameters;
  const result = referenceKind === CONSTRUCTOR ? descriptorOf(member.owner) : body.result;
  if (given.length !== wanted.length || (result === "V" && offered.result !== "V")) {
    mismatch("A lambda does not fit its interface");
  }

  const host = frame.method.owner;
  const adapt = (value: Value, from: string, to: string): Value => {
    if (kindOf(to) !== "A") {
      return cast(kindOf(from) === "A" ? unbox(machine, value as Reference) : (value as number), to);
    }
    if (kindOf(from) !== "A") return box(machine, from, value as number);
    if (value !== null && from !== to) {
      checkCast(machine, value as HeapObject, machine.classes.load(classNameOf(to), host.loader));
    }
    return value;
  };
  function* apply(_: Machine, self: HeapObject, ...rest: Value[]): Routine<Value | undefined> {
    const args = [...self.fields, ...rest].map((value, at) => adapt(value, given[at] ?? "", wanted[at] ?? ""));
    const value = yield* callHandle(machine, referenceKind, owner, member, args);
    return offered.result === "V" ? undefined : adapt(value as Value, result, offered.result);
  }

  const type = machine.classes.add({
    name: `${host.name}$$Lambda$${host.loader.defined.length}`,
    loader: host.loader,
    superclass: machine.classes.load("java/lang/Object"),
    interfaces: [resolveClass(machine, frame, classNameOf(captured.result))],
    library: {
      fields: Object.fromEntries(captured.parameters.map((field, index) => [`arg$${index + 1}`, field])),
      methods: { [signatureOf(name, erased.descriptor)]: apply },
    },
  });
  return (_, ...values: Value[]) => {
    // A lambda that captures nothing is made once.
    const [shared] = type.literals;
    const lambda = shared ?? machine.objects.instance(type);
    if (values.length === 0) type.literals.add(lambda);
    lambda.fields.splice(0, values.length, ...values);
    return lambda;
  };
}

function* callHandle(
  machine: Machine,
  kind: number,
  owner: RuntimeClass,
  member: MemberReference,
  args: readonly Value[],
): Routine<Value | undefined> {
  const { name, descriptor } = member;
  const declared = owner.findMethod(name, descriptor);
  if (declared && declared.isStatic !== (kind === STATIC)) mismatch(`A lambda cannot call ${declared.fullName}`);
  if (kind !== STATIC && kind !== SPECIAL && kind !== CONSTRUCTOR) {
    const { type } = required(machine, args[0] as Reference);
    return yield { method: type.selectMethod(name, descriptor, declared) ?? missingMember(owner, member), args };
  }
  const method = declared ?? missingMember(owner, member);
  yield* initialize(machine, method.owner);
  if (kind !== CONSTRUCTOR) return yield { method, args };
  const instance = machine.objects.instance(owner);
  yield { method, args: [instance, ...args] };
  return instance;
}
