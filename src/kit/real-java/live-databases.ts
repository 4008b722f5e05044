import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { emit } from "../../trace/recorder.ts";
import { runContext } from "../../trace/run.ts";
import { compareSnapshots, type Snapshot, takeSnapshot } from "../sandbox/changes.ts";
import { keepReachable } from "../sandbox/sandbox.ts";
import { DatabaseServer } from "../sandbox/server.ts";
import { createFile, type Handle, openHandle, runStatement } from "../sandbox/sqlite.ts";
import { quoteName, type Row, toBound } from "../sandbox/values.ts";

/** A project reaches a database at `jdbc:sqlite:${sandbox.folder}/<name>.db`. Under the grader, that is no path. */
export const SANDBOX_FOLDER = "sandbox";

/** Sandbox files that a running application holds open. They last for the whole run, so each check refills them. */
export class LiveDatabases {
  private readonly handles = new Map<string, Handle>();
  private readonly servers: DatabaseServer[] = [];
  private readonly seeded = new Map<string, Snapshot>();

  constructor(
    readonly folder: string,
    schemas: Readonly<Record<string, string>>,
  ) {
    mkdirSync(folder, { recursive: true });
    for (const [name, schema] of Object.entries(schemas)) {
      const path = join(folder, `${name}.db`);
      createFile(path, schema);
      this.handles.set(name, openHandle(path).exec("PRAGMA busy_timeout = 5000"));
      const server = new DatabaseServer({ name, path, attached: new Map(), readOnly: false, sqlStates: false });
      this.servers.push(server);
      keepReachable(`${SANDBOX_FOLDER}/${name}`, server);
    }
  }

  /** Empties every table of the database, and runs `rows`. */
  seed(name: string, rows: string): void {
    const handle = this.handle(name);
    for (const table of takeSnapshot(handle).keys()) handle.exec(`DELETE FROM ${quoteName(table)}`);
    handle.exec(rows);
    this.seeded.set(name, takeSnapshot(handle));
  }

  query(name: string, sql: string, ...parameters: unknown[]): Row[] {
    const outcome = runStatement(this.handle(name), { sql, values: parameters.map(toBound) });
    return outcome.kind === "rows" ? outcome.resultSet.toRows() : [];
  }

  /** Traces the rows that changed, and leaves a copy of each database for `learn sql`. */
  endCheck(): void {
    const { databaseFolder } = runContext();
    for (const [name, before] of this.seeded) {
      const handle = this.handle(name);
      for (const event of compareSnapshots(name, before, takeSnapshot(handle))) emit(event);
      if (databaseFolder === undefined) continue;
      mkdirSync(databaseFolder, { recursive: true });
      handle.prepare("VACUUM INTO ?").run(join(databaseFolder, `${name}.db`));
    }
    this.seeded.clear();
    for (const connection of this.servers.flatMap(({ connections }) => [...connections])) connection.forgetNumber();
  }

  private handle(name: string): Handle {
    const handle = this.handles.get(name);
    if (!handle) throw new Error(`The application was started without a database "${name}".`);
    return handle;
  }
}
