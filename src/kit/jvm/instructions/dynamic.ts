import { NotModelledError } from "../../lang/exceptions.ts";
import { Access } from "../classfile/class-file.ts";
import type { Constant } from "../classfile/constant-pool.ts";
import { methodType } from "../classfile/descriptors.ts";
import { isObject, type Reference, type Value } from "../heap/objects.ts";
import { display, equal, hashOf } from "../library/any-value.ts";
import { boxedType } from "../library/boxing.ts";
import type { Native } from "../library/definition.ts";
import type { Machine } from "../machine.ts";
import type { Frame } from "../runtime/frame.ts";
import { Method, type Operation } from "../runtime/method.ts";
import { mismatch } from "../runtime/signals.ts";
import { lambdaFactory } from "./lambdas.ts";
import { resolveClass } from "./resolution.ts";

export interface CallSite {
  readonly frame: Frame;
  readonly name: string;
  readonly descriptor: string;
  /** The constants that javac left for the bootstrap method. */
  readonly constants: readonly Constant[];
}

type Bootstrap = (machine: Machine, site: CallSite) => Native;

const NEXT_ARGUMENT = "\u0001";
const NEXT_CONSTANT = "\u0002";

/** Since Java 9, `a + b` on strings is a recipe with a hole for each value. */
const concatenation: Bootstrap = (_, { descriptor, constants }) => {
  const { parameters } = methodType(descriptor);
  const [recipe = NEXT_ARGUMENT.repeat(parameters.length), ...texts] = constants.map((constant) =>
    constant.tag === "string" ? constant.text : mismatch("A concatenation has a constant that is not a string"),
  );
  if (recipe.split(NEXT_ARGUMENT).length !== parameters.length + 1) mismatch("A concatenation has a wrong recipe");
  return function* (machine, ...args: Value[]) {
    let [text, argument, constant] = ["", 0, 0];
    for (const char of recipe) {
      if (char === NEXT_ARGUMENT) text += yield* display(machine, args[argument] as Value, parameters[argument++]);
      else text += char === NEXT_CONSTANT ? texts[constant++] : char;
    }
    return text;
  };
};

/** A record's toString, hashCode and equals. */
const recordMethod: Bootstrap = (_, { frame, name }) => {
  const { owner } = frame.method;
  const fields = owner.instanceFields;
  return function* (machine, self: Reference, other: Value | undefined) {
    if (self?.type !== owner) return mismatch(`A method of the record ${owner.shortName} is given another object`);
    const parts: string[] = [];
    let hash = 0;
    for (const { slot, descriptor, name: component } of fields) {
      const value = self.fields[slot] as Value;
      if (name === "toString") parts.push(`${component}=${yield* display(machine, value, descriptor)}`);
      else if (name === "hashCode") hash = (hash * 31 + (yield* hashOf(machine, value, descriptor))) | 0;
      else if (!isObject(other) || other.type !== owner) return false;
      else if (!(yield* equal(machine, value, other.fields[slot] as Value))) return false;
    }
    if (name === "toString") return `${owner.simpleName}[${parts.join(", ")}]`;
    return name === "hashCode" ? hash : isObject(other) && other.type === owner;
  };
};

/** A switch on patterns: the index of the first label from `start` that matches. */
const patternSwitch: Bootstrap = (machine, { frame, name, constants }) => {
  const matchers = constants.map((label): ((value: NonNullable<Reference>) => boolean) => {
    if (label.tag === "number") return (value) => boxedType(value) !== undefined && value.fields[0] === label.value;
    if (label.tag === "string" && name === "enumSwitch") {
      return ({ fields: [constant] }) => isObject(constant) && constant.text === label.text;
    }
    if (label.tag === "string") return ({ type, text }) => type.name === "java/lang/String" && text === label.text;
    if (label.tag !== "class") throw new NotModelledError("A pattern switch with a qualified enum constant");
    const wanted = resolveClass(machine, frame, label.name);
    return ({ type }) => type.isSubtypeOf(wanted);
  });
  return (_, value: Value, start: number) => {
    if (!isObject(value)) return -1;
    const index = matchers.findIndex((matches, position) => position >= start && matches(value));
    return index < 0 ? matchers.length : index;
  };
};

const BOOTSTRAPS: Readonly<Record<string, Bootstrap>> = {
  "java/lang/invoke/StringConcatFactory": concatenation,
  "java/lang/invoke/LambdaMetafactory": lambdaFactory,
  "java/lang/runtime/ObjectMethods": recordMethod,
  "java/lang/runtime/SwitchBootstraps": patternSwitch,
};

/** The first execution asks a bootstrap method what this call site should do. Later ones just do it. */
export const invokedynamic: Operation = (frame, site, machine) => {
  if (!site.target) {
    const { constant } = site.instruction;
    if (constant?.tag !== "callSite") mismatch("invokedynamic does not name a call site");
    const { name, descriptor } = constant;
    const [handle, ...constants] = frame.method.owner.file?.bootstraps[constant.bootstrap] ?? [];
    if (handle?.tag !== "handle") mismatch("invokedynamic has no bootstrap method");
    const factory = handle.member.owner;
    const bootstrap = Object.hasOwn(BOOTSTRAPS, factory) ? BOOTSTRAPS[factory] : undefined;
    if (!bootstrap) throw new NotModelledError(`invokedynamic through ${factory.replaceAll("/", ".")}`);
    const native = bootstrap(machine, { frame, name, descriptor, constants });
    site.target = new Method(frame.method.owner, { name, descriptor, access: Access.STATIC }, native);
  }
  machine.invoke(site.target, frame.popMany(site.target.parameters.length));
};
