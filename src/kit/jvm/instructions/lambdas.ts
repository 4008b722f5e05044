import type { Constant, MemberReference } from "../classfile/constant-pool.ts";
import { classNameOf, descriptorOf, kindOf, methodType, signatureOf } from "../classfile/descriptors.ts";
import type { HeapObject, Reference, Value } from "../heap/objects.ts";
import { box, unbox } from "../library/boxing.ts";
import { type Native, required } from "../library/definition.ts";
import type { Machine } from "../machine.ts";
import { checkCast } from "../runtime/casts.ts";
import type { Routine } from "../runtime/frame.ts";
import { initialize } from "../runtime/initialization.ts";
import type { Method } from "../runtime/method.ts";
import type { RuntimeClass } from "../runtime/runtime-class.ts";
import { mismatch } from "../runtime/signals.ts";
import { cast } from "./conversions.ts";
import type { CallSite } from "./dynamic.ts";
import { missingMember, resolveClass } from "./resolution.ts";

/** The kinds of method handle (JVM specification, table 5.4.3.5-A). */
const STATIC = 6;
const SPECIAL = 7;
const CONSTRUCTOR = 8;
const SERIALIZABLE_FLAG = 1;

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
  const call = callerOf(machine, referenceKind, owner, member);
  const { markers, bridges } = extrasOf(constants);
  function* apply(_: Machine, self: HeapObject, ...rest: Value[]): Routine<Value | undefined> {
    const args = [...self.fields, ...rest].map((value, at) => adapt(value, given[at] ?? "", wanted[at] ?? ""));
    const value = yield* call(args);
    return offered.result === "V" ? undefined : adapt(value as Value, result, offered.result);
  }

  const type = machine.classes.add({
    name: `${host.name}$$Lambda$${host.loader.defined.length}`,
    loader: host.loader,
    superclass: machine.classes.load("java/lang/Object"),
    interfaces: [classNameOf(captured.result), ...markers].map((each) => resolveClass(machine, frame, each)),
    library: {
      fields: Object.fromEntries(captured.parameters.map((field, index) => [`arg$${index + 1}`, field])),
      methods: Object.fromEntries([erased.descriptor, ...bridges].map((each) => [signatureOf(name, each), apply])),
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

/** After its three usual constants, altMetafactory has flags, further interfaces, and the types of bridge methods. */
function extrasOf([, , , flags, ...rest]: readonly Constant[]): { markers: string[]; bridges: string[] } {
  const markers = rest.flatMap((constant) => (constant.tag === "class" ? constant.name : []));
  if (flags?.tag === "number" && Number(flags.value) & SERIALIZABLE_FLAG) markers.push("java/io/Serializable");
  return { markers, bridges: rest.flatMap((constant) => (constant.tag === "methodType" ? constant.descriptor : [])) };
}

function callerOf(machine: Machine, kind: number, owner: RuntimeClass, member: MemberReference) {
  const { name, descriptor } = member;
  const declared = owner.findMethod(name, descriptor);
  const selected = new Map<RuntimeClass, Method>();
  return function* (args: readonly Value[]): Routine<Value | undefined> {
    if (declared && declared.isStatic !== (kind === STATIC)) mismatch(`A lambda cannot call ${declared.fullName}`);
    if (kind !== STATIC && kind !== SPECIAL && kind !== CONSTRUCTOR) {
      const { type } = required(machine, args[0] as Reference);
      const method =
        selected.get(type) ?? type.selectMethod(name, descriptor, declared) ?? missingMember(owner, member);
      selected.set(type, method);
      return yield { method, args };
    }
    const method = declared ?? missingMember(owner, member);
    yield* initialize(machine, method.owner);
    if (kind !== CONSTRUCTOR) return yield { method, args };
    const instance = machine.objects.instance(owner);
    yield { method, args: [instance, ...args] };
    return instance;
  };
}
