import { inspect, isDeepStrictEqual } from "node:util";
import { causeChain } from "../lang/exceptions.ts";
import { fail } from "./failure.ts";
import { inJava } from "./language.ts";

const LINE_WIDTH = 70;
const FITS_IN_A_SENTENCE = 50;

/** A value as a learner would write it. */
export function show(value: unknown): string {
  if (value === undefined && inJava()) return "null";
  if (typeof value === "string") return JSON.stringify(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  const limits = { depth: 4, maxArrayLength: 20, maxStringLength: 200 };
  // Node sets an array of over six items in columns, however short it is.
  const oneLine = inspect(value, { ...limits, breakLength: Number.POSITIVE_INFINITY, compact: true });
  return oneLine.length <= LINE_WIDTH ? oneLine : inspect(value, { ...limits, breakLength: LINE_WIDTH, compact: 3 });
}

/**
 * Compares by content, ignoring classes and undefined fields.
 * @param what the subject of the message: "The order's total" gives "The order's total should be 4, but is 3."
 * @param why a sentence to follow, where the difference alone would not teach
 */
export function expectEqual(what: string, actual: unknown, expected: unknown, why?: string): void {
  if (isDeepStrictEqual(content(actual), content(expected))) return;
  const [got, wanted] = [show(actual), show(expected)];
  const difference =
    got.length + wanted.length <= FITS_IN_A_SENTENCE
      ? `${what} should be ${wanted}, but is ${got}.`
      : `${what} should be\n${indent(wanted)}\nbut is\n${indent(got)}`;
  fail(why === undefined ? difference : `${difference}\n${why}`);
}

/**
 * Returns the exception of that name, from what `action` throws or among its causes.
 * @param what the subject of the message: "Paying twice" gives "Paying twice should throw …"
 */
export function expectThrows(what: string, action: () => unknown, name: string): Error {
  try {
    action();
  } catch (thrown) {
    return findCause(what, thrown, name);
  }
  return fail(`${what} should throw ${name}, but nothing was thrown.`);
}

/** `expectThrows`, where the exception must be the one that is thrown, and not the cause of another. */
export function expectThrowsUnwrapped(what: string, action: () => unknown, name: string): void {
  try {
    action();
  } catch (thrown) {
    if (findCause(what, thrown, name) === thrown) return;
    fail(`${what} should throw the ${name} itself, but it came wrapped in ${(thrown as Error).name}.`);
  }
  fail(`${what} should throw ${name}, but nothing was thrown.`);
}

/** `expectThrows` for an action that awaits. */
export async function expectRejects(what: string, action: () => Promise<unknown>, name: string): Promise<Error> {
  try {
    await action();
  } catch (thrown) {
    return findCause(what, thrown, name);
  }
  return fail(`${what} should throw ${name}, but nothing was thrown.`);
}

function findCause(what: string, thrown: unknown, name: string): Error {
  // An exception from a JVM knows its superclasses.
  const namesOf = (error: Error & { supertypeNames?: string[] }): string[] => error.supertypeNames ?? [error.name];
  const found = causeChain(thrown).find((error) => namesOf(error).includes(name));
  if (found) return found;
  // A fixture's verdict, which a library may have wrapped on its way out.
  const verdict = causeChain(thrown).find((error) => error.name === "CheckFailure");
  return fail(verdict?.message ?? `${what} should throw ${name}, but threw ${show(thrown)}`);
}

function content(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(content);
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  const fields = Object.entries(value as object).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([name, field]) => [name, content(field)]));
}

function indent(text: string): string {
  return text.replace(/^/gm, "  ");
}
