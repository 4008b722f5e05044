import { type ChildProcess, fork } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { copyFolder } from "../platform/files.ts";
import { Problem } from "../platform/problem.ts";
import { OWN_GROUP } from "../platform/processes.ts";
import { createScratchFolder, removeScratchFolder } from "../platform/scratch.ts";
import type { Answer, Query } from "./protocol.ts";
import type { Statement } from "./statements.ts";

/** `shop.db` is a database; `shop.audit.db` is a file attached to it as `audit`. */
const DATABASE_FILE = /^([\w-]+)(?:\.([\w-]+))?\.db$/;
const REACH_OTHER_FILES = new Set(["ATTACH", "VACUUM"]);

export function databasesIn(folder: string): string[] {
  const files = existsSync(folder) ? readdirSync(folder) : [];
  const names = files.flatMap((file) => DATABASE_FILE.exec(file)?.[1] ?? []);
  return [...new Set(names)].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

/** A throw-away copy of the databases that a run left, so that nothing done in the console can matter. */
export class ScratchDatabases {
  readonly names: readonly string[];
  private readonly folder = createScratchFolder();
  private engine: ChildProcess | undefined;

  constructor(original: string) {
    copyFolder(original, this.folder);
    this.names = databasesIn(this.folder);
    process.on("exit", () => this.close());
  }

  /** The name as the sandbox spells it. */
  find(name: string): string {
    const found = this.names.find((known) => known.toLowerCase() === name.toLowerCase());
    if (found === undefined)
      throw new Problem(`There is no database "${name}". The last run left: ${this.names.join(", ")}.`);
    return found;
  }

  schemasOf(database: string): string[] {
    return readdirSync(this.folder).flatMap((file) => {
      const [, name, schema] = DATABASE_FILE.exec(file) ?? [];
      return name === database && schema !== undefined ? [schema] : [];
    });
  }

  run(database: string, { sql, verb }: Statement, parameters: readonly string[] = []): Promise<Answer> {
    if (REACH_OTHER_FILES.has(verb)) {
      return Promise.resolve({
        kind: "error",
        message: `${verb} is turned off here, because it can reach other files.`,
      });
    }
    const attached = this.schemasOf(database).map((schema) => [schema, join(this.folder, `${database}.${schema}.db`)]);
    const query: Query = {
      file: join(this.folder, `${database}.db`),
      attached: Object.fromEntries(attached),
      sql,
      parameters,
    };
    this.engine ??= fork(new URL("./engine.js", import.meta.url), {
      ...OWN_GROUP,
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    return this.ask(this.engine, query);
  }

  /** Ends the statement under way. What was committed stays. */
  interrupt(): void {
    this.engine?.kill("SIGKILL");
    this.engine = undefined;
  }

  close(): void {
    this.interrupt();
    removeScratchFolder(this.folder);
  }

  private ask(engine: ChildProcess, query: Query): Promise<Answer> {
    return new Promise((resolve) => {
      const settle = (answer: Answer): void => {
        engine.off("message", settle).off("exit", onExit);
        resolve(answer);
      };
      const onExit = (): void => {
        if (this.engine === engine) this.engine = undefined;
        settle({ kind: "error", message: "Interrupted." });
      };
      engine.on("message", settle).on("exit", onExit);
      engine.send(query, () => undefined);
    });
  }
}
