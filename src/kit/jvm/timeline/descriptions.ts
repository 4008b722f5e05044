import type { Constant } from "../classfile/constant-pool.ts";
import { displayName } from "../classfile/descriptors.ts";
import { type Instruction, USES_A_LOCAL } from "../classfile/instructions.ts";
import type { HeapDump } from "../heap/dump.ts";
import { formatBytes } from "../heap/gc-log.ts";
import { isObject, type Value } from "../heap/objects.ts";
import { boxedType } from "../library/boxing.ts";
import { primitiveText } from "../library/primitives.ts";
import type { Compilation } from "../runtime/jit.ts";
import type { Method } from "../runtime/method.ts";
import type { ClassEvent } from "../runtime/observer.ts";

const LONGEST_TEXT = 16;

export const CLASS_EVENTS: Readonly<Record<ClassEvent, string>> = {
  loaded: "is loaded",
  verified: "is verified",
  prepared: "is prepared: its statics are zero",
  resolved: "is resolved: its name now leads to the class",
  initializing: "starts to initialize",
  initialized: "is initialized",
  unloaded: "is unloaded",
};

const COMPILATION_REASONS: Readonly<Record<Compilation["reason"], string>> = {
  calls: "it is called often",
  loop: "its loop is hot (on-stack replacement)",
  "untaken branch": "a branch went a way it had never gone",
  "new receiver": "a call met a new class",
};

export function describeCompilation({ method, tier, reason }: Compilation): string {
  const change = tier === 0 ? "is deoptimized" : `is compiled at tier ${tier}`;
  return `${method.label} ${change} at call ${method.counters.calls}: ${COMPILATION_REASONS[reason]}`;
}

export function describeValue(value: Value | undefined, descriptor: string): string {
  if (value === undefined || value === null) return "null";
  if (!isObject(value)) {
    const text = primitiveText(value, descriptor);
    return descriptor === "C" ? `'${text}'` : descriptor === "J" ? `${text}L` : text;
  }
  if (value.type.name === "java/lang/String") return `${quoted(value.text)}#${value.id}`;
  const boxed = boxedType(value);
  if (!boxed) return value.label;
  return `${value.type.shortName}(${primitiveText(value.fields[0] as number, boxed)})${value.id ? `#${value.id}` : ""}`;
}

/** As javap shows it, with names in place of numbers from the constant pool. */
export function describeInstruction(method: Method, instruction: Instruction): string {
  const { mnemonic, operation, operand, implied, constant, targets, increment, pc } = instruction;
  const parts = [mnemonic];
  if (constant) parts.push(describeConstant(constant));
  else if (targets.length === 1) parts.push(String(method.sites[targets[0] ?? 0]?.instruction.pc));
  else if (operation === "iinc") parts.push(`${operand} by ${increment}`);
  else if (implied === undefined && (operation === "iconst" || USES_A_LOCAL.test(operation))) parts.push(`${operand}`);
  if (USES_A_LOCAL.test(operation) || operation === "iinc") {
    // A variable's scope starts just after the store that gives it its first value.
    const variable = method.variableAt(operand, pc) ?? method.variableAt(operand, pc + (implied === undefined ? 2 : 1));
    if (variable) parts.push(`(${variable.name})`);
  }
  return parts.join(" ");
}

export function describeDump(dump: HeapDump): string[] {
  const rows = dump
    .histogram()
    .flatMap(({ type, count, bytes, path }) => [
      `${formatBytes(bytes).padStart(6)}  ${count} × ${type}`,
      `        ${path.join(" → ")}`,
    ]);
  return ["Heap dump: the biggest classes, each with a path from a GC root", ...rows];
}

function describeConstant(constant: Constant): string {
  switch (constant.tag) {
    case "number":
      return primitiveText(constant.value, constant.kind);
    case "string":
      return quoted(constant.text);
    case "class":
      return displayName(constant.name);
    case "field":
    case "method":
      return `${displayName(constant.owner)}.${constant.name}`;
    case "callSite":
      return constant.name;
    default:
      return constant.tag;
  }
}

function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
}
