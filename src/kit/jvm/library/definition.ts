import type { HeapObject, Reference, Value } from "../heap/objects.ts";
import type { Root } from "../heap/reachability.ts";
import type { Machine } from "../machine.ts";
import type { Routine } from "../runtime/frame.ts";
import type { DECLINED } from "../runtime/native-calls.ts";
import { raiseNullArgument } from "../runtime/throwing.ts";

// biome-ignore lint/suspicious/noConfusingVoidType: a native for a void method is written with no return at all
export type NativeResult = Value | string | boolean | typeof DECLINED | undefined | void;

/** A library method. It states its own parameters, `this` first; one that calls Java code is a generator. */
export type Native = (machine: Machine, ...args: never[]) => NativeResult | Routine<NativeResult>;

/** By signature as Java writes it: "substring(int, int)". */
export type Natives = Readonly<Record<string, Native>>;

/** A class of the JDK that the simulator implements itself. */
export interface LibraryClass {
  readonly extends?: string;
  readonly implements?: readonly string[];
  readonly isInterface?: boolean;
  readonly inheritsConstructors?: boolean;
  /** Instance fields, from name to descriptor. */
  readonly fields?: Readonly<Record<string, string>>;
  readonly constants?: Readonly<Record<string, (machine: Machine) => HeapObject>>;
  readonly statics?: Natives;
  readonly methods?: Natives;
  /** Methods that take whatever types a call gives them, as those of VarHandle do. */
  readonly polymorphic?: (name: string, descriptor: string) => Native | undefined;
  readonly strength?: "soft" | "weak" | "phantom";
  /** What an instance keeps alive besides its fields. */
  readonly holds?: (object: HeapObject) => Root[];
}

export type Library = Readonly<Record<string, LibraryClass>>;

export function isRoutine(result: NativeResult | Routine<NativeResult>): result is Routine<NativeResult> {
  return typeof result === "object" && result !== null && "next" in result;
}

export function required<Present extends HeapObject>(machine: Machine, reference: Present | null): Present {
  return reference ?? raiseNullArgument(machine);
}

export function textOf(machine: Machine, string: Reference): string {
  return required(machine, string).text;
}

/** The same native for each of some names. */
export function each(names: string, native: Native): Natives {
  return Object.fromEntries(names.split(" ").map((name) => [name, native]));
}

/** The same method for several parameter types. */
export function overloads(
  types: Readonly<Record<string, string>>,
  define: (keyword: string, descriptor: string) => Natives,
): Natives {
  return Object.assign({}, ...Object.entries(types).map(([keyword, descriptor]) => define(keyword, descriptor)));
}

export const PRINTABLE = {
  boolean: "Z",
  char: "C",
  int: "I",
  long: "J",
  float: "F",
  double: "D",
  "char[]": "chars",
  String: "Ljava/lang/String;",
  Object: "Ljava/lang/Object;",
};
