import type Sqlite from "better-sqlite3";
import { sqliteDriver } from "../../bin/sqlite-driver.js";
import { PACKAGE_FOLDER } from "./package.ts";
import { errorMessage, Problem } from "./problem.ts";

let loaded: typeof Sqlite | undefined;

/** better-sqlite3 with its native part proven to load, or a Problem that gives the cure. */
export function loadSqlite(): typeof Sqlite {
  if (loaded) return loaded;
  try {
    const Database = sqliteDriver();
    new Database(":memory:").close();
    loaded = Database;
    return Database;
  } catch (error) {
    throw new Problem(cureFor(errorMessage(error)));
  }
}

function cureFor(failure: string): string {
  const node = `Node ${process.versions.node}`;
  const cause = /Cannot find|Could not locate the bindings/.test(failure)
    ? `has not been built for ${node}: npm skipped its install script, or ran under another Node`
    : `was built for another Node or system than this one (${node})`;
  return [
    `SQLite's native module (better-sqlite3) ${cause}.`,
    "Build it, which can take two minutes:",
    `  npm --prefix "${PACKAGE_FOLDER}" run postinstall`,
  ].join("\n");
}
