import type { Reference, Value } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Operation } from "../runtime/method.ts";
import { mismatch, Thrown } from "../runtime/signals.ts";
import { nonNull } from "./resolution.ts";

const TESTS: Readonly<Record<string, (left: number, right: number) => boolean>> = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  ge: (a, b) => a >= b,
  gt: (a, b) => a > b,
  le: (a, b) => a <= b,
};

function jump(frame: Frame, target: number | undefined, machine: Machine): void {
  frame.next = target as number;
  if (frame.next <= frame.position) machine.jit.looped(frame.method);
}

function branch(isTaken: (frame: Frame) => boolean): Operation {
  return (frame, site, machine) => {
    const taken = isTaken(frame);
    machine.jit.met(frame.method, site, taken);
    if (taken) jump(frame, site.instruction.targets[0], machine);
  };
}

const select: Operation = (frame, { instruction }, machine) =>
  jump(frame, instruction.targets[instruction.caseKeys.indexOf(frame.pop()) + 1], machine);

const returnValue: Operation = (frame, _, machine) => machine.return(frame.pop<Value>());

/** With one thread a monitor is always free, so only its null check is left. */
const monitor: Operation = (frame, _, machine) => nonNull(machine, frame, frame.pop<Reference>());

export const CONTROL: Readonly<Record<string, Operation>> = {
  ...Object.fromEntries(
    Object.entries(TESTS).flatMap(([name, test]) => [
      [`if${name}`, branch((frame) => test(frame.pop(), 0))],
      [
        `if_icmp${name}`,
        branch((frame) => {
          const right = frame.pop();
          return test(frame.pop(), right);
        }),
      ],
    ]),
  ),
  if_acmpeq: branch((frame) => frame.pop<Reference>() === frame.pop<Value>()),
  if_acmpne: branch((frame) => frame.pop<Reference>() !== frame.pop<Value>()),
  ifnull: branch((frame) => frame.pop<Reference>() === null),
  ifnonnull: branch((frame) => frame.pop<Reference>() !== null),
  goto: (frame, { instruction }, machine) => jump(frame, instruction.targets[0], machine),
  tableswitch: select,
  lookupswitch: select,
  ...Object.fromEntries([..."ilfda"].map((kind) => [`${kind}return`, returnValue])),
  return: (_frame, _site, machine) => machine.return(undefined),
  athrow: (frame, _, machine) => {
    const exception = nonNull(machine, frame, frame.pop<Reference>());
    if (!exception.type.inherits("java/lang/Throwable")) mismatch(`athrow is given a ${exception.type.shortName}`);
    throw new Thrown(exception);
  },
  monitorenter: monitor,
  monitorexit: monitor,
};
