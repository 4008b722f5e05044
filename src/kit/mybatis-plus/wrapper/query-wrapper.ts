import { AbstractWrapper, flatten } from "./abstract-wrapper.ts";
import { type Conditional, whenCondition } from "./conditional.ts";
import { columnOf, type SFunction } from "./lambda-column.ts";

abstract class AbstractQueryWrapper<T, Column> extends AbstractWrapper<T, Column> {
  protected abstract columnToSelect(column: Column): string;

  /** The columns to read, in place of all. Only the last call counts. */
  select(...args: Conditional<(Column | readonly Column[])[]>): this {
    whenCondition(args, (...given) => {
      const columns = flatten(given);
      if (columns.length === 0) return;
      this.state.sqlSelect = this.withColumns(() => columns.map((column) => this.columnToSelect(column)).join(","));
    });
    return this;
  }
}

/** Takes columns as strings. They are pasted into the SQL unchecked, so they are column names, not field names. */
export class QueryWrapper<T> extends AbstractQueryWrapper<T, string> {
  lambda(): LambdaQueryWrapper<T> {
    return this.shareWith<SFunction<T>, LambdaQueryWrapper<T>>(new LambdaQueryWrapper<T>());
  }

  protected columnToString(column: string): string {
    return column;
  }

  protected columnToSelect(column: string): string {
    return column;
  }
}

/** Takes columns as fields, which the compiler checks: `new LambdaQueryWrapper(User).eq((u) => u.name, "Ada")`. */
export class LambdaQueryWrapper<T> extends AbstractQueryWrapper<T, SFunction<T>> {
  protected columnToString(getter: SFunction<T>): string {
    return columnOf(this.getEntityClass(), getter).column;
  }

  protected columnToSelect(getter: SFunction<T>): string {
    return columnOf(this.getEntityClass(), getter).sqlSelect;
  }
}
