import { existsSync, unlinkSync } from "node:fs";
import type { Database } from "better-sqlite3";
import { sqliteDriver } from "../../../bin/sqlite-driver.js";
import type { Outcome } from "./connection.ts";
import { ResultSet } from "./result-set.ts";
import { fromColumn, quoteName, type SqlValue } from "./values.ts";

const Sqlite = sqliteDriver();

export type Handle = Database;

/** A statement with its values, ready to run. */
export interface BoundStatement {
  readonly sql: string;
  readonly values: readonly SqlValue[];
}

const INSERT = /^\s*(insert|replace)\b/i;

/** A lock is never waited for: one simulated thread runs at a time, so nobody could release it. */
export function openHandle(path: string, attached: ReadonlyMap<string, string> = new Map()): Handle {
  const handle = new Sqlite(path, { timeout: 0 }).defaultSafeIntegers();
  handle.exec("PRAGMA synchronous = OFF");
  for (const [name, file] of attached) {
    handle.prepare(`ATTACH ? AS ${quoteName(name)}`).run(file);
    handle.exec(`PRAGMA ${quoteName(name)}.synchronous = OFF`);
  }
  return handle;
}

/** Write-ahead logging lets readers and a writer work side by side, as they do on MySQL. */
export function createFile(path: string, setup: string): void {
  for (const file of [path, `${path}-wal`, `${path}-shm`].filter(existsSync)) unlinkSync(file);
  const handle = openHandle(path);
  try {
    handle.exec(`PRAGMA journal_mode = MEMORY; BEGIN; ${setup}\n; COMMIT; PRAGMA journal_mode = WAL`);
  } finally {
    handle.close();
  }
}

export function runStatement(handle: Handle, { sql, values }: BoundStatement): Outcome {
  const statement = handle.prepare<SqlValue[], SqlValue[]>(sql);
  if (statement.reader) {
    const rows = statement.raw().all(...values);
    const columns = statement.columns().map(({ name }) => name);
    const exactRows = rows.map((row) => row.map(fromColumn));
    return { kind: "rows", resultSet: new ResultSet(columns, exactRows) };
  }
  const { changes, lastInsertRowid } = statement.run(...values);
  const inserted = changes > 0 && INSERT.test(sql);
  return { kind: "count", count: changes, generatedKey: inserted ? fromColumn(lastInsertRowid) : undefined };
}
