import type { Machine } from "../machine.ts";
import type { Operation } from "../runtime/method.ts";
import { raise } from "../runtime/throwing.ts";
import { cast, wrapLong } from "./conversions.ts";

type Numeric = number | bigint;

function binary<Left extends Numeric, Right extends Numeric>(
  compute: (left: Left, right: Right, machine: Machine) => Numeric,
): Operation {
  return (frame, _, machine) => {
    const right = frame.pop<Right>();
    frame.stack.push(compute(frame.pop<Left>(), right, machine));
  };
}

function unary<Operand extends Numeric>(compute: (value: Operand) => Numeric): Operation {
  return (frame) => frame.stack.push(compute(frame.pop<Operand>()));
}

export function divisor<Divisor extends Numeric>(machine: Machine, value: Divisor): Divisor {
  return Number(value) === 0 ? raise(machine, "ArithmeticException", "/ by zero") : value;
}

const numbers = binary<number, number>;
const longs = binary<bigint, bigint>;
const longShift = (shift: (value: bigint, distance: bigint) => bigint): Operation =>
  binary<bigint, number>((value, distance) => wrapLong(shift(value, BigInt(distance & 63))));
const comparison = (ifNaN: number): Operation => numbers((a, b) => (a === b ? 0 : a < b ? -1 : a > b ? 1 : ifNaN));
const castTo = (type: string): Operation => unary((value) => cast(value, type));

export const ARITHMETIC: Readonly<Record<string, Operation>> = {
  iadd: numbers((a, b) => (a + b) | 0),
  isub: numbers((a, b) => (a - b) | 0),
  imul: numbers(Math.imul),
  idiv: numbers((a, b, machine) => (a / divisor(machine, b)) | 0),
  irem: numbers((a, b, machine) => (a % divisor(machine, b)) | 0),
  ineg: unary((a: number) => -a | 0),
  ishl: numbers((a, b) => a << b),
  ishr: numbers((a, b) => a >> b),
  iushr: numbers((a, b) => (a >>> b) | 0),
  iand: numbers((a, b) => a & b),
  ior: numbers((a, b) => a | b),
  ixor: numbers((a, b) => a ^ b),

  ladd: longs((a, b) => wrapLong(a + b)),
  lsub: longs((a, b) => wrapLong(a - b)),
  lmul: longs((a, b) => wrapLong(a * b)),
  ldiv: longs((a, b, machine) => wrapLong(a / divisor(machine, b))),
  lrem: longs((a, b, machine) => a % divisor(machine, b)),
  lneg: unary((a: bigint) => wrapLong(-a)),
  lshl: longShift((a, b) => a << b),
  lshr: longShift((a, b) => a >> b),
  lushr: longShift((a, b) => BigInt.asUintN(64, a) >> b),
  land: longs((a, b) => a & b),
  lor: longs((a, b) => a | b),
  lxor: longs((a, b) => a ^ b),
  lcmp: longs((a, b) => Math.sign(Number(a - b))),

  fadd: numbers((a, b) => Math.fround(a + b)),
  fsub: numbers((a, b) => Math.fround(a - b)),
  fmul: numbers((a, b) => Math.fround(a * b)),
  fdiv: numbers((a, b) => Math.fround(a / b)),
  frem: numbers((a, b) => a % b),
  fneg: unary((a: number) => -a),
  fcmpl: comparison(-1),
  fcmpg: comparison(1),

  dadd: numbers((a, b) => a + b),
  dsub: numbers((a, b) => a - b),
  dmul: numbers((a, b) => a * b),
  ddiv: numbers((a, b) => a / b),
  drem: numbers((a, b) => a % b),
  dneg: unary((a: number) => -a),
  dcmpl: comparison(-1),
  dcmpg: comparison(1),

  ...Object.fromEntries([..."lfd"].map((from) => [`${from}2i`, castTo("I")])),
  ...Object.fromEntries([..."ifd"].map((from) => [`${from}2l`, castTo("J")])),
  ...Object.fromEntries([..."ild"].map((from) => [`${from}2f`, castTo("F")])),
  ...Object.fromEntries([..."ilf"].map((from) => [`${from}2d`, castTo("D")])),
  i2b: castTo("B"),
  i2c: castTo("C"),
  i2s: castTo("S"),
};
