import { sourceName } from "../classfile/descriptors.ts";
import { BOXES, box } from "../library/boxing.ts";
import type { Natives } from "../library/definition.ts";
import type { JdkNatives } from "./natives.ts";

const bits = new DataView(new ArrayBuffer(8));

/** V8 and StrictMath both take these from fdlibm. They are native in JDK 17, and slow as bytecode in later ones. */
const FROM_FDLIBM = [
  "sqrt",
  "sin",
  "cos",
  "tan",
  "asin",
  "acos",
  "atan",
  "log",
  "log10",
  "sinh",
  "cosh",
  "tanh",
  "expm1",
  "log1p",
] as const;

const RAW_BITS: Readonly<Record<string, Natives>> = {
  F: {
    floatToRawIntBits: (_, value: number) => {
      bits.setFloat32(0, value);
      return bits.getInt32(0);
    },
    intBitsToFloat: (_, value: number) => {
      bits.setInt32(0, value);
      return bits.getFloat32(0);
    },
  },
  D: {
    doubleToRawLongBits: (_, value: number) => {
      bits.setFloat64(0, value);
      return bits.getBigInt64(0);
    },
    longBitsToDouble: (_, value: bigint) => {
      bits.setBigInt64(0, value);
      return bits.getFloat64(0);
    },
  },
};

/** What is left after dividing to the nearest whole number, or between two to the even one. */
function remainder(dividend: number, divisor: number): number {
  let rest = Math.abs(dividend) % (2 * divisor);
  if (2 * rest > divisor) {
    rest -= divisor;
    if (2 * rest >= divisor) rest -= divisor;
  }
  return dividend < 0 || Object.is(dividend, -0) ? -rest : rest;
}

/** Lambdas and reflection box without calling valueOf, so all three must share one cache. */
function boxNatives(type: string): Natives {
  if (type === "Z") return {};
  return {
    [`valueOf(${sourceName(type)})`]: (machine, value: number | bigint) => box(machine, type, value),
    ...RAW_BITS[type],
  };
}

export const NUMBER_NATIVES: JdkNatives = {
  ...Object.fromEntries(Object.entries(BOXES).map(([type, className]) => [className, boxNatives(type)])),
  "java/lang/StrictMath": {
    ...Object.fromEntries(FROM_FDLIBM.map((name) => [name, (_: unknown, value: number) => Math[name](value)])),
    IEEEremainder: (_, dividend: number, divisor: number) => remainder(dividend, Math.abs(divisor)),
    atan2: (_, y: number, x: number) => Math.atan2(y, x),
  },
  "java/util/concurrent/atomic/AtomicLong": { VMSupportsCS8: () => true },
};
