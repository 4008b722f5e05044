import { AbstractWrapper, type Sql, type SqlWithValues } from "./abstract-wrapper.ts";
import { type Conditional, whenCondition } from "./conditional.ts";
import { columnOf, type SFunction } from "./lambda-column.ts";

type Step<Column> = Conditional<[column: Column, amount: number | bigint]>;

abstract class AbstractUpdateWrapper<T, Column> extends AbstractWrapper<T, Column> {
  /** Writes the value, null included: no field strategy and no field's type handler applies here. */
  set(...args: Conditional<[column: Column, value: unknown, mapping?: string]>): this {
    whenCondition<[Column, unknown, string?]>(args, (column, value, mapping) => {
      const placeholder = this.formatParam(value, mapping);
      this.state.sqlSet.push(this.withColumns(() => `${this.columnToString(column)}=${placeholder}`));
    });
    return this;
  }

  /** An assignment in your own SQL, with `{0}`, `{1}` for bound values. */
  setSql(...args: SqlWithValues): this {
    whenCondition<Sql>(args, (sql, ...values) => {
      if (sql.trim() !== "") this.state.sqlSet.push(this.formatSql(sql, values));
    });
    return this;
  }

  setIncrBy(...args: Step<Column>): this {
    return this.step("+", args);
  }

  setDecrBy(...args: Step<Column>): this {
    return this.step("-", args);
  }

  private step(sign: string, args: Step<Column>): this {
    whenCondition<[Column, number | bigint]>(args, (column, amount) => {
      const name = (): string => this.columnToString(column);
      this.state.sqlSet.push(this.withColumns(() => `${name()}=${name()} ${sign} ${amount}`));
    });
    return this;
  }
}

export class UpdateWrapper<T> extends AbstractUpdateWrapper<T, string> {
  lambda(): LambdaUpdateWrapper<T> {
    return this.shareWith<SFunction<T>, LambdaUpdateWrapper<T>>(new LambdaUpdateWrapper<T>());
  }

  protected columnToString(column: string): string {
    return column;
  }
}

export class LambdaUpdateWrapper<T> extends AbstractUpdateWrapper<T, SFunction<T>> {
  protected columnToString(getter: SFunction<T>): string {
    return columnOf(this.getEntityClass(), getter).column;
  }
}
