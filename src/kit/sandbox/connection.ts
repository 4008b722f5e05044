import type { Route } from "../../trace/sql.ts";
import { ResultSet } from "./result-set.ts";
import { SQLException } from "./sql-exception.ts";
import type { SqlValue } from "./values.ts";

/** `javax.sql.DataSource`. It is a class here, so that it can be injected by type. */
export abstract class DataSource {
  abstract getConnection(): Connection;
}

export interface Savepoint {
  readonly name: string;
}

/** `java.sql.Connection`. It starts in auto-commit mode, where each statement is a transaction of its own. */
export abstract class Connection {
  abstract prepareStatement(sql: string): PreparedStatement;
  abstract getAutoCommit(): boolean;
  /** Turning it off begins a transaction. Turning it on commits the open one. */
  abstract setAutoCommit(autoCommit: boolean): void;
  abstract commit(): void;
  abstract rollback(savepoint?: Savepoint): void;
  abstract setSavepoint(): Savepoint;
  abstract releaseSavepoint(savepoint: Savepoint): void;
  abstract isReadOnly(): boolean;
  abstract setReadOnly(readOnly: boolean): void;
  /** The name of the database. */
  abstract getCatalog(): string;
  abstract isClosed(): boolean;
  abstract close(): void;
  /** Not one of Java's: tells the trace which routing decision handed this connection out. */
  abstract traceRoute(route: Route | undefined): void;
}

export type Outcome =
  | { readonly kind: "rows"; readonly resultSet: ResultSet }
  | { readonly kind: "count"; readonly count: number; readonly generatedKey?: SqlValue };

/** `java.sql.PreparedStatement`. Each `execute` method also takes the parameters directly, in place of `setObject`. */
export class PreparedStatement {
  private readonly parameters: unknown[] = [];
  private outcome: Outcome | undefined;

  constructor(private readonly run: (parameters: readonly unknown[]) => Outcome) {}

  /** @param index counts from 1 */
  setObject(index: number, value: unknown): void {
    this.parameters[index - 1] = value;
  }

  setString(index: number, value: string | null): void {
    this.setObject(index, value);
  }

  setInt(index: number, value: number): void {
    this.setObject(index, value);
  }

  setLong(index: number, value: bigint | number): void {
    this.setObject(index, value);
  }

  execute(...parameters: unknown[]): Outcome {
    this.outcome = this.run(parameters.length > 0 ? parameters : [...this.parameters]);
    return this.outcome;
  }

  executeQuery(...parameters: unknown[]): ResultSet {
    const outcome = this.execute(...parameters);
    if (outcome.kind !== "rows") throw new SQLException("Query does not return results");
    return outcome.resultSet;
  }

  executeUpdate(...parameters: unknown[]): number {
    const outcome = this.execute(...parameters);
    if (outcome.kind !== "count") throw new SQLException("Query returns results");
    return outcome.count;
  }

  /** It holds nothing between executions. Its connection stays open. */
  close(): void {}

  /** One row with the key of the last row inserted, or no row. */
  getGeneratedKeys(): ResultSet {
    const key = this.outcome?.kind === "count" ? this.outcome.generatedKey : undefined;
    return new ResultSet(["last_insert_rowid()"], key === undefined ? [] : [[key]]);
  }
}
