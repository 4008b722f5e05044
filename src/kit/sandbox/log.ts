import { formatLocation, type SourceLocation } from "../../trace/location.ts";
import { emit } from "../../trace/recorder.ts";
import { afterEachCheck } from "../../trace/run.ts";
import type { StatementEvent, TransactionEvent } from "../../trace/sql.ts";
import type { SqlValue } from "./values.ts";

/** A traced statement, with its parameters as they were bound. */
export interface LoggedStatement extends StatementEvent {
  readonly values: readonly SqlValue[];
}

type Numbered = "step" | "connection" | "transaction";

let entries: (LoggedStatement | TransactionEvent)[] = [];
let numbers = new Map<Numbered, number>();
let listener: ((statement: LoggedStatement) => void) | undefined;
let peekKey: (() => unknown) | undefined;

/** Every statement of this check so far, oldest first. Seeding and the check's own queries are not among them. */
export function statementLog(): LoggedStatement[] {
  return entries.filter((entry) => entry.type === "statement");
}

/** Every begin, commit, rollback and savepoint of this check so far. */
export function transactionLog(): TransactionEvent[] {
  return entries.filter((entry) => entry.type === "transaction");
}

/** Forgets what was logged and counts from 1 again: for a scenario that runs many times in one check. */
export function resetSqlLog(): void {
  entries = [];
  numbers = new Map();
}

/**
 * Shows the thread's routing key beside every step. `peek` must change nothing, which is why the sandbox does not
 * ask the routing DataSource itself: a round-robin lookup would move on.
 */
export function traceRoutingKey(peek: () => unknown): void {
  peekKey = peek;
}

/** Undefined when nobody has said where the key is kept. */
export function currentRoutingKey(): string | null | undefined {
  if (peekKey === undefined) return undefined;
  const key = peekKey();
  return key === null || key === undefined ? null : String(key);
}

/** Calls `next` at each statement of this check, while the calls that led to it are still running. */
export function listenToStatements(next: (statement: LoggedStatement) => void): void {
  listener = next;
}

export function nextNumber(of: Numbered): number {
  const next = (numbers.get(of) ?? 0) + 1;
  numbers.set(of, next);
  return next;
}

export function logStatement(event: StatementEvent, values: readonly SqlValue[]): void {
  const statement = { ...event, values };
  entries.push(statement);
  listener?.(statement);
  emit(event);
}

export function logTransaction(event: TransactionEvent): void {
  entries.push(event);
  emit(event);
}

export function noteOnDatabase(database: string, text: string): void {
  emit({ type: "database-note", database, text });
}

export function noteLeak(database: string, thread: string, location: SourceLocation | undefined): void {
  const place = location ? `, taken at ${formatLocation(location)}` : "";
  noteOnDatabase(database, `Connection leak detection triggered on thread ${thread}${place}`);
}

afterEachCheck(() => {
  resetSqlLog();
  peekKey = undefined;
  listener = undefined;
}, "state");
