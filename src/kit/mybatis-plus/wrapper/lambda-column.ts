import { type ColumnInfo, tableOfClass } from "../entity/table-info.ts";
import { MybatisPlusException } from "../exceptions.ts";
import type { BeanClass } from "../reflection/classes.ts";

/** Names a field, as `User::getName` does in Java: `(user) => user.name`. */
export type SFunction<T> = (entity: T) => unknown;

export function columnOf<T>(entityClass: BeanClass<T> | undefined, getter: SFunction<T>): ColumnInfo {
  if (!entityClass) {
    throw new TypeError(
      "Outside BaseMapper's methods, a lambda wrapper needs its entity's class: Wrappers.lambdaQuery(User).",
    );
  }
  const table = tableOfClass(entityClass);
  if (!table) throw new MybatisPlusException(`can not find lambda cache for this entity [${entityClass.name}]`);
  const property = propertyReadBy(getter);
  const column = [table.key, ...table.fields].find((field) => field?.property === property);
  if (column) return column;
  throw new MybatisPlusException(
    `can not find lambda cache for this property [${property}] of entity [${entityClass.name}]`,
  );
}

/** Java reads the getter's name from the serialized lambda. Here the function runs on a stand-in that names it. */
function propertyReadBy<T>(getter: SFunction<T>): string {
  const read: PropertyKey[] = [];
  const recorder = new Proxy({}, { get: (_, property) => void read.push(property) });
  if (typeof getter === "function" && getter(recorder as T) === undefined && read.length === 1) return String(read[0]);
  throw new TypeError(`A lambda wrapper takes a column as a function that reads one field, not as ${String(getter)}.`);
}
