import { CompareWrapper } from "./compare-wrapper.ts";
import { type Conditional, whenCondition } from "./conditional.ts";
import { WrapperState } from "./wrapper.ts";

type Build<Self> = [build: (nested: Self) => unknown];
type Nested<Self> = Conditional<Build<Self>>;
type Columns<Column> = (Column | readonly Column[])[];
export type Sql = [sql: string, ...values: unknown[]];
export type SqlWithValues = Conditional<Sql>;

/** Joins conditions, and adds what follows them. */
export abstract class AbstractWrapper<T, Column> extends CompareWrapper<T, Column> {
  /** `AND (…)` */
  and(...args: Nested<this>): this {
    whenCondition<Build<this>>(args, (build) => this.connect("AND").nested(build), 1);
    return this;
  }

  /** With a function, `OR (…)`. Without one, it joins the next condition with OR and adds no brackets. */
  or(...args: Nested<this> | Conditional<[]>): this {
    whenCondition<[build?: (nested: this) => unknown]>(args, (build) => {
      this.connect("OR");
      if (build) this.nested(build);
    });
    return this;
  }

  /** `NOT (…)` */
  not(...args: Nested<this>): this {
    whenCondition<Build<this>>(args, (build) => this.negate().nested(build), 1);
    return this;
  }

  /** `(…)`. If `build` adds no condition, nothing is written, but the AND or OR before it stays. */
  nested(...args: Nested<this>): this {
    whenCondition<Build<this>>(args, (build) => {
      const inner = this.sameKind(new WrapperState(this.state.values, this.state.entity));
      build(inner);
      this.state.expression.normal.addCondition(() => inner.getSqlSegment());
    });
    return this;
  }

  /** Calls `build` on this wrapper, so that an `if` can stand inside a chain. */
  func(...args: Nested<this>): this {
    whenCondition<Build<this>>(args, (build) => build(this), 1);
    return this;
  }

  /** A condition in your own SQL, with `{0}`, `{1}` for bound values. */
  apply(...args: SqlWithValues): this {
    whenCondition<Sql>(args, (sql, ...values) => {
      this.state.expression.normal.addCondition(() => this.formatSql(sql, values));
    });
    return this;
  }

  exists(...args: SqlWithValues): this {
    whenCondition<Sql>(args, (sql, ...values) => {
      this.state.expression.normal.addCondition("EXISTS", () => `(${this.formatSql(sql, values)})`);
    });
    return this;
  }

  notExists(...args: SqlWithValues): this {
    whenCondition<Sql>(args, (sql, ...values) => this.negate().exists(sql, ...values));
    return this;
  }

  groupBy(...args: Conditional<Columns<Column>>): this {
    whenCondition(args, (...columns) => {
      const names = (): string[] => flatten(columns).map((column) => this.columnToString(column));
      this.state.expression.groupBy.add(() => names().join(","));
    });
    return this;
  }

  having(...args: SqlWithValues): this {
    whenCondition<Sql>(args, (sql, ...values) => this.state.expression.having.add(() => this.formatSql(sql, values)));
    return this;
  }

  orderByAsc(...args: Conditional<Columns<Column>>): this {
    whenCondition(args, (...columns) => this.orderBy(true, true, ...columns));
    return this;
  }

  orderByDesc(...args: Conditional<Columns<Column>>): this {
    whenCondition(args, (...columns) => this.orderBy(true, false, ...columns));
    return this;
  }

  orderBy(condition: boolean, isAsc: boolean, ...columns: Columns<Column>): this {
    for (const column of condition ? flatten(columns) : []) {
      this.state.expression.orderBy.add(() => `${this.columnToString(column)} ${isAsc ? "ASC" : "DESC"}`);
    }
    return this;
  }

  /** Pastes `sql` at the very end. Only the last call counts. */
  last(...args: Conditional<[sql: string]>): this {
    whenCondition(args, (sql) => {
      this.state.lastSql = ` ${sql}`;
    });
    return this;
  }

  /** Pastes `sql` before a select. */
  first(...args: Conditional<[sql: string]>): this {
    whenCondition(args, (sql) => {
      this.state.sqlFirst = sql;
    });
    return this;
  }

  comment(...args: Conditional<[text: string]>): this {
    whenCondition(args, (text) => {
      this.state.sqlComment = text;
    });
    return this;
  }

  /** Makes `other` a second face of this wrapper: what is added to either is in both. */
  protected shareWith<OtherColumn, Other extends AbstractWrapper<T, OtherColumn>>(other: Other): Other {
    other.state = this.state;
    return other.setEntity(this.getEntity());
  }

  private sameKind(state: WrapperState): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { state });
  }

  private connect(connective: "AND" | "OR"): this {
    this.state.expression.normal.connect(connective);
    return this;
  }

  private negate(): this {
    this.state.expression.normal.negate();
    return this;
  }
}

export function flatten<Column>(columns: Columns<Column>): Column[] {
  return columns.flat() as Column[];
}
