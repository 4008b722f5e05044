import { sourceName } from "../classfile/descriptors.ts";
import type { HeapObject, Reference } from "../heap/objects.ts";
import { cast } from "../instructions/conversions.ts";
import type { Machine } from "../machine.ts";
import { checkCast } from "../runtime/casts.ts";
import { raise } from "../runtime/throwing.ts";
import { BOXES, box, unbox } from "./boxing.ts";
import { type Library, type LibraryClass, type Natives, overloads, required, textOf } from "./definition.ts";
import { primitiveMirror } from "./mirrors.ts";
import { comparePrimitives, doubleBits, floatBits, primitiveHash, primitiveText } from "./primitives.ts";

type Numeric = number | bigint;

const BITS: Readonly<Record<string, number>> = { B: 8, S: 16, I: 32, J: 64 };
const NUMBERS = { byte: "B", short: "S", int: "I", long: "J", float: "F", double: "D" };
const DECIMAL = /^[+-]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[dDfF]?)$/;

function parseWhole(machine: Machine, string: Reference, type: string, radix = 10): Numeric {
  const refuse = (message: string): never => raise(machine, "NumberFormatException", message);
  const text = string?.text ?? refuse("Cannot parse null string");
  const complaint = `For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`;
  const digits = [...text.replace(/^[+-]/, "")].map((digit) => Number.parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) refuse(complaint);
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  const value = text.startsWith("-") ? -magnitude : magnitude;
  if (BigInt.asIntN(type === "J" ? 64 : 32, value) !== value) refuse(complaint);
  if (BigInt.asIntN(BITS[type] ?? 64, value) !== value) refuse(`Value out of range. Value:"${text}" Radix:${radix}`);
  return cast(value, type);
}

function parse(machine: Machine, string: Reference, type: string): Numeric {
  if (type === "Z") return Number(string?.text.toLowerCase() === "true");
  if (type in BITS) return parseWhole(machine, string, type);
  const text = textOf(machine, string).trim();
  if (!DECIMAL.test(text)) {
    raise(machine, "NumberFormatException", text === "" ? "empty String" : `For input string: "${text}"`);
  }
  return cast(Number.parseFloat(text), type);
}

function wholeNumberStatics(type: "I" | "J", keyword: string, parser: string): Natives {
  const unsigned = (value: Numeric, radix: number): string =>
    BigInt.asUintN(BITS[type] ?? 0, BigInt(value)).toString(radix);
  return {
    [`${parser}(String, int)`]: (machine, text: Reference, radix: number) => parseWhole(machine, text, type, radix),
    [`toString(${keyword}, int)`]: (_, value: Numeric, radix: number) =>
      value.toString(radix >= 2 && radix <= 36 ? radix : 10),
    [`toBinaryString(${keyword})`]: (_, value: Numeric) => unsigned(value, 2),
    [`toOctalString(${keyword})`]: (_, value: Numeric) => unsigned(value, 8),
    [`toHexString(${keyword})`]: (_, value: Numeric) => unsigned(value, 16),
    [`bitCount(${keyword})`]: (_, value: Numeric) => unsigned(value, 2).replaceAll("0", "").length,
    [`signum(${keyword})`]: (_, value: Numeric) => Math.sign(Number(value)),
    [`numberOfLeadingZeros(${keyword})`]: (_, value: Numeric) =>
      (BITS[type] ?? 0) - unsigned(value, 2).replace(/^0/, "").length,
    [`max(${keyword}, ${keyword})`]: (_, a: Numeric, b: Numeric) => (a > b ? a : b),
    [`min(${keyword}, ${keyword})`]: (_, a: Numeric, b: Numeric) => (a < b ? a : b),
    [`sum(${keyword}, ${keyword})`]: (_, a: Numeric, b: Numeric) =>
      cast(BigInt.asIntN(64, BigInt(a) + BigInt(b)), type),
  };
}

function charTest(pattern: RegExp): Natives[string] {
  return (_, code: number) => pattern.test(String.fromCharCode(code));
}

function changeCase(change: (char: string) => string): Natives[string] {
  return (_, code: number) => {
    const changed = change(String.fromCharCode(code));
    return changed.length === 1 ? changed.charCodeAt(0) : code;
  };
}

function digitOf(code: number, radix: number): number {
  const digit = Number.parseInt(String.fromCharCode(code), radix);
  return Number.isNaN(digit) ? -1 : digit;
}

const EXTRA_STATICS: Readonly<Record<string, Natives>> = {
  I: wholeNumberStatics("I", "int", "parseInt"),
  J: wholeNumberStatics("J", "long", "parseLong"),
  F: {
    "isNaN(float)": (_, value: number) => Number.isNaN(value),
    "floatToIntBits(float)": (_, value: number) => floatBits(value),
  },
  D: {
    "isNaN(double)": (_, value: number) => Number.isNaN(value),
    "isFinite(double)": (_, value: number) => Number.isFinite(value),
    "isInfinite(double)": (_, value: number) => Math.abs(value) === Number.POSITIVE_INFINITY,
    "doubleToLongBits(double)": (_, value: number) => doubleBits(value),
    "sum(double, double)": (_, a: number, b: number) => a + b,
  },
  C: {
    "isDigit(char)": charTest(/\p{Nd}/u),
    "isLetter(char)": charTest(/\p{L}/u),
    "isAlphabetic(int)": charTest(/\p{Alphabetic}/u),
    "isLetterOrDigit(char)": charTest(/[\p{L}\p{Nd}]/u),
    "isUpperCase(char)": charTest(/\p{Uppercase}/u),
    "isLowerCase(char)": charTest(/\p{Lowercase}/u),
    "isWhitespace(char)": charTest(/[^\S\u00a0\u2007\u202f\ufeff]/),
    "toUpperCase(char)": changeCase((char) => char.toUpperCase()),
    "toLowerCase(char)": changeCase((char) => char.toLowerCase()),
    "getNumericValue(char)": (_, code: number) => digitOf(code, 36),
    "digit(char, int)": (_, code: number, radix: number) => digitOf(code, radix),
  },
};

function boxClass(type: string, className: string): LibraryClass {
  const keyword = sourceName(type);
  const isNumber = type !== "Z" && type !== "C";
  const held = (self: HeapObject): Numeric => self.fields[0] as Numeric;
  const text = (machine: Machine, value: Numeric): HeapObject | string =>
    type === "Z" ? machine.objects.literal(primitiveText(value, type)) : primitiveText(value, type);
  // The types that are smaller than an int compare by subtraction.
  const compare = (a: Numeric, b: Numeric): number =>
    "BCS".includes(type) ? Number(a) - Number(b) : comparePrimitives(a, b);
  const compareTo = (machine: Machine, self: HeapObject, other: Reference): number => {
    checkCast(machine, required(machine, other), self.type);
    return compare(held(self), unbox(machine, other));
  };
  return {
    extends: isNumber ? "java/lang/Number" : "java/lang/Object",
    implements: ["java/lang/Comparable", "java/io/Serializable"],
    fields: { value: type },
    constants: {
      TYPE: (machine) => primitiveMirror(machine, keyword),
      TRUE: (machine) => box(machine, "Z", 1),
      FALSE: (machine) => box(machine, "Z", 0),
    },
    statics: {
      [`valueOf(${keyword})`]: (machine, value: Numeric) => box(machine, type, value),
      "valueOf(String)": (machine, text: Reference) => box(machine, type, parse(machine, text, type)),
      [`parse${keyword.charAt(0).toUpperCase()}${keyword.slice(1)}(String)`]: (machine, text: Reference) =>
        parse(machine, text, type),
      [`toString(${keyword})`]: text,
      [`hashCode(${keyword})`]: (_, value: Numeric) => primitiveHash(value, type),
      [`compare(${keyword}, ${keyword})`]: (_, a: Numeric, b: Numeric) => compare(a, b),
      ...EXTRA_STATICS[type],
    },
    methods: {
      [`<init>(${keyword})`]: (_, self: HeapObject, value: Numeric) => {
        self.fields[0] = value;
      },
      ...overloads(isNumber ? NUMBERS : { [keyword]: type }, (name, to) => ({
        [`${name}Value()`]: (_, self: HeapObject) => cast(held(self), to),
      })),
      "toString()": (machine, self: HeapObject) => text(machine, held(self)),
      "hashCode()": (_, self: HeapObject) => primitiveHash(held(self), type),
      "equals(Object)": (_, self: HeapObject, other: Reference) =>
        other?.type === self.type && Object.is(held(self), held(other)),
      "isNaN()": (_, self: HeapObject) => Number.isNaN(held(self)),
      "compareTo(Object)": compareTo,
      [`compareTo(${className.slice("java/lang/".length)})`]: compareTo,
    },
  };
}

export const BOX_CLASSES: Library = {
  "java/lang/Number": { implements: ["java/io/Serializable"], inheritsConstructors: true },
  ...Object.fromEntries(Object.entries(BOXES).map(([type, className]) => [className, boxClass(type, className)])),
};
