import { NotModelledError } from "../../lang/exceptions.ts";
import type { Reference } from "../heap/objects.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "../runtime/frame.ts";
import { raise } from "../runtime/throwing.ts";
import { display, elementsOf } from "./any-value.ts";
import { boxedType } from "./boxing.ts";
import { textOf } from "./definition.ts";
import { decimalDigits } from "./primitives.ts";

const SPECIFIER = /^%(?:(\d{1,3})\$)?([-+ 0,]*)(\d{0,4})(?:\.(\d{1,3}))?([a-zA-Z%])$/;
const ACCEPTS: Readonly<Record<string, string>> = { d: "BSIJ", x: "BSIJ", o: "BSIJ", f: "FD", e: "FD", c: "CBSI" };
const FLAGS: Readonly<Record<string, string>> = {
  n: "",
  "%": "",
  s: "-",
  b: "-",
  c: "-",
  x: "-0",
  o: "-0",
  e: "-+ 0",
  d: "-+ 0,",
  f: "-+ 0,",
};
const BITS: Readonly<Record<string, number>> = { B: 8, S: 16, I: 32, J: 64 };

/** String.format, in an English locale. */
export function* format(machine: Machine, pattern: Reference, array: Reference): Routine<string> {
  const pieces: string[] = [];
  yield* formatTo((piece) => pieces.push(piece), machine, pattern, array);
  return pieces.join("");
}

/** Writes piece by piece, as printf does: what comes before a bad argument is printed all the same. */
export function* formatTo(
  write: (piece: string) => void,
  machine: Machine,
  pattern: Reference,
  array: Reference,
): Routine<void> {
  const args = array ? (elementsOf(machine, array) as Reference[]) : [null];
  let next = 0;
  for (const piece of textOf(machine, pattern).match(/%[^a-zA-Z%]*[a-zA-Z%]?|[^%]+/g) ?? []) {
    const [, position, flags = "", width, precision, letter = ""] = SPECIFIER.exec(piece) ?? [];
    const conversion = letter.toLowerCase();
    if (!piece.startsWith("%")) write(piece);
    else if (!isPlain(flags, width, precision, conversion)) throw new NotModelledError(`The format specifier ${piece}`);
    else if (letter === "n" || letter === "%") write(letter === "n" ? "\n" : "%");
    else {
      const argument = args[position ? Number(position) - 1 : next++];
      if (argument === undefined) {
        raise(machine, "java/util/MissingFormatArgumentException", `Format specifier '${piece}'`);
      }
      const text = yield* convert(machine, argument, conversion, precision ? Number(precision) : undefined);
      const isNumber = argument !== null && text !== "NaN";
      const usedFlags = isNumber && !text.endsWith("Infinity") ? flags : flags.replace(/[0,]/g, "");
      const padded = pad(text, usedFlags, Number(width), isNumber && "dfe".includes(conversion));
      write(letter === conversion ? padded : padded.toUpperCase());
    }
  }
}

/** False for a specifier that is not modelled, or for which Java would throw an exception. */
function isPlain(flags: string, width: string | undefined, precision: string | undefined, conversion: string): boolean {
  const allowed = FLAGS[conversion];
  if (allowed === undefined || (allowed === "" && width) || (precision && !"sbfe".includes(conversion))) return false;
  if (/(.).*\1|-.*0|0.*-|\+.* | .*\+/.test(flags) || (/[-0]/.test(flags) && !width)) return false;
  return [...flags].every((flag) => allowed.includes(flag));
}

function* convert(machine: Machine, argument: Reference, conversion: string, precision?: number): Routine<string> {
  const type = argument && boxedType(argument);
  if (conversion === "b" && type !== "Z") return String(argument !== null);
  if (argument === null || "sb".includes(conversion)) return (yield* display(machine, argument)).slice(0, precision);
  if (!type || !ACCEPTS[conversion]?.includes(type)) {
    raise(machine, "java/util/IllegalFormatConversionException", `${conversion} != ${argument.type.javaName}`);
  }
  const value = argument.fields[0] as number | bigint;
  if (conversion === "d") return String(value);
  if (conversion === "c") return String.fromCharCode(Number(value));
  if ("fe".includes(conversion)) return decimal(Number(value), precision ?? 6, conversion === "e");
  return BigInt.asUintN(BITS[type] ?? 0, BigInt(value)).toString(conversion === "x" ? 16 : 8);
}

/** Java rounds the shortest decimal form half up, so 1.005 gives 1.01 where C and JavaScript give 1.00. */
function decimal(value: number, places: number, isScientific: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  const { digits, exponent } = decimalDigits(value, false);
  const kept = (isScientific ? 0 : exponent) + 1 + places;
  const scaled = kept < 0 ? 0n : (BigInt(digits.padEnd(kept + 1, "0").slice(0, kept + 1)) + 5n) / 10n;
  const carries = isScientific && String(scaled).length > kept;
  const text = String(carries ? scaled / 10n : scaled).padStart(places + 1, "0");
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const plain = sign + (places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`);
  const power = exponent + Number(carries);
  return isScientific ? `${plain}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}` : plain;
}

function pad(text: string, flags: string, width: number, isSigned: boolean): string {
  let body = text;
  let sign = "";
  if (isSigned) {
    sign = text.startsWith("-") ? "-" : (/[+ ]/.exec(flags)?.[0] ?? "");
    body = text.replace(/^-/, "");
    if (flags.includes(",")) body = body.replace(/^\d+/, (whole) => BigInt(whole).toLocaleString("en-US"));
  }
  if (flags.includes("0")) return sign + body.padStart(width - sign.length, "0");
  return flags.includes("-") ? (sign + body).padEnd(width) : (sign + body).padStart(width);
}
