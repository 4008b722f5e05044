import { divisor } from "../instructions/arithmetic.ts";
import { cast, doubleToInt, doubleToLong, wrapLong } from "../instructions/conversions.ts";
import type { Machine } from "../machine.ts";
import { raise } from "../runtime/throwing.ts";
import { type LibraryClass, overloads } from "./definition.ts";

type Numeric = number | bigint;

const AS_IN_JAVASCRIPT = "sqrt cbrt floor ceil exp log log10 sin cos tan asin acos atan sinh cosh tanh".split(" ");

function exact(machine: Machine, value: bigint, type: string): Numeric {
  const result = cast(wrapLong(value), type);
  if (BigInt(result) === value) return result;
  return raise(machine, "ArithmeticException", type === "J" ? "long overflow" : "integer overflow");
}

function floorMod(machine: Machine, a: Numeric, b: Numeric): bigint {
  const modulus = BigInt(divisor(machine, b));
  return ((BigInt(a) % modulus) + modulus) % modulus;
}

export const MATH: LibraryClass = {
  statics: {
    ...Object.fromEntries(
      AS_IN_JAVASCRIPT.map((name) => [`${name}(double)`, (_: Machine, value: number) => Math[name as "sqrt"](value)]),
    ),
    ...overloads({ float: "F", double: "D" }, (type) => ({
      [`abs(${type})`]: (_, value: number) => Math.abs(value),
      [`signum(${type})`]: (_, value: number) => Math.sign(value),
      [`max(${type}, ${type})`]: (_, a: number, b: number) => Math.max(a, b),
      [`min(${type}, ${type})`]: (_, a: number, b: number) => Math.min(a, b),
    })),
    ...overloads({ int: "I", long: "J" }, (type, to) => ({
      [`abs(${type})`]: (_, value: Numeric) => (value < 0 ? cast(wrapLong(-BigInt(value)), to) : value),
      [`max(${type}, ${type})`]: (_, a: Numeric, b: Numeric) => (a > b ? a : b),
      [`min(${type}, ${type})`]: (_, a: Numeric, b: Numeric) => (a < b ? a : b),
      [`addExact(${type}, ${type})`]: (machine, a: Numeric, b: Numeric) => exact(machine, BigInt(a) + BigInt(b), to),
      [`subtractExact(${type}, ${type})`]: (machine, a: Numeric, b: Numeric) =>
        exact(machine, BigInt(a) - BigInt(b), to),
      [`multiplyExact(${type}, ${type})`]: (machine, a: Numeric, b: Numeric) =>
        exact(machine, BigInt(a) * BigInt(b), to),
      [`floorMod(${type}, ${type})`]: (machine, a: Numeric, b: Numeric) => cast(floorMod(machine, a, b), to),
      [`floorDiv(${type}, ${type})`]: (machine, a: Numeric, b: Numeric) =>
        cast(wrapLong((BigInt(a) - floorMod(machine, a, b)) / BigInt(b)), to),
    })),
    "toIntExact(long)": (machine, value: bigint) => exact(machine, value, "I"),
    "round(double)": (_, value: number) => doubleToLong(Math.round(value)),
    "round(float)": (_, value: number) => doubleToInt(Math.round(value)),
    "rint(double)": (_, value: number) => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)),
    "pow(double, double)": (_, base: number, exponent: number) => base ** exponent,
    "hypot(double, double)": (_, a: number, b: number) => {
      const squares = a * a + b * b;
      return squares > 1e-300 && squares < 1e300 ? Math.sqrt(squares) : Math.hypot(a, b);
    },
    "atan2(double, double)": (_, y: number, x: number) => Math.atan2(y, x),
    "toRadians(double)": (_, degrees: number) => degrees * (Math.PI / 180),
    "toDegrees(double)": (_, radians: number) => radians * (180 / Math.PI),
    "random()": (machine) => machine.random.nextInt(2 ** 30) / 2 ** 30,
  },
};
