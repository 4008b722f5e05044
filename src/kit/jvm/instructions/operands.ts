import { NotModelledError } from "../../lang/exceptions.ts";
import { SHUFFLES, shuffle } from "../classfile/shuffles.ts";
import type { Value } from "../heap/objects.ts";
import { mirrorOf } from "../library/mirrors.ts";
import type { Operation } from "../runtime/method.ts";
import { resolveClass } from "./resolution.ts";

const pushOperand: Operation = (frame, { operand }) => frame.stack.push(operand);
const load: Operation = (frame, { operand }) => frame.stack.push(frame.locals[operand] as Value);
const store: Operation = (frame, { operand }) => {
  frame.locals[operand] = frame.pop<Value>();
};
const rearrange: Operation = (frame, { instruction, shape }) =>
  shuffle(instruction.operation, frame.stack, shape?.stack ?? "");

const ldc: Operation = (frame, site, machine) => {
  const { constant } = site.instruction;
  if (site.value === undefined) {
    if (constant?.tag === "number") site.value = constant.value;
    else if (constant?.tag === "string") site.value = machine.objects.literal(constant.text, frame.method.owner);
    else if (constant?.tag === "class") site.value = mirrorOf(machine, resolveClass(machine, frame, constant.name));
    else throw new NotModelledError(`Loading a ${constant?.tag} constant`);
  }
  frame.stack.push(site.value);
};

/** Constants, locals, and the instructions that only rearrange the operand stack. */
export const OPERANDS: Readonly<Record<string, Operation>> = {
  nop: () => {},
  aconst_null: (frame) => frame.stack.push(null),
  iconst: pushOperand,
  fconst: pushOperand,
  dconst: pushOperand,
  lconst: (frame, { operand }) => frame.stack.push(BigInt(operand)),
  ldc,
  iinc: ({ locals }, { operand, instruction }) => {
    locals[operand] = ((locals[operand] as number) + instruction.increment) | 0;
  },
  ...Object.fromEntries([..."ilfda"].map((kind) => [`${kind}load`, load])),
  ...Object.fromEntries([..."ilfda"].map((kind) => [`${kind}store`, store])),
  ...Object.fromEntries(SHUFFLES.map((name) => [name, rearrange])),
};
