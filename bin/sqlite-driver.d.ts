import type Sqlite from "better-sqlite3";

export const VERSION_12_PROJECT: string;
export function sqliteMajor(nodeApi?: string): 12 | 13;
/** Throws if the version for this Node is not installed. */
export function sqliteFolder(): string;
export function sqliteDriver(): typeof Sqlite;
