import { afterEachCheck } from "../../../trace/run.ts";
import type { MybatisConfiguration } from "../executor/configuration.ts";
import type { TypeHandlerClass } from "../executor/type-handlers.ts";
import { type BeanClass, isNull, isObjectLiteral, type JavaType } from "../reflection/classes.ts";
import { FieldStrategy, type IdType } from "./annotations.ts";

export interface ColumnInfo {
  readonly property: string;
  readonly column: string;
  /** The column as a select lists it: with `AS property` where the names would not meet by themselves. */
  readonly sqlSelect: string;
  readonly type: JavaType | undefined;
  readonly typeHandler?: TypeHandlerClass;
}

export interface KeyInfo extends ColumnInfo {
  readonly idType: IdType;
}

export interface TableFieldInfo extends ColumnInfo {
  readonly select: boolean;
  readonly update: string | undefined;
  readonly insertStrategy: FieldStrategy;
  readonly updateStrategy: FieldStrategy;
  readonly whereStrategy: FieldStrategy;
  readonly withInsertFill: boolean;
  readonly withUpdateFill: boolean;
}

export interface LogicDelete {
  readonly field: TableFieldInfo;
  /** Such as `deleted=0`. */
  readonly isLive: string;
  /** Such as `deleted=1`. */
  readonly markDeleted: string;
}

/** All that MyBatis-Plus knows of a table. It comes from the entity alone: the database is never asked. */
export interface TableInfo {
  readonly entityType: BeanClass;
  readonly tableName: string;
  readonly key: KeyInfo | undefined;
  /** Every mapped field but the key. */
  readonly fields: readonly TableFieldInfo[];
  readonly logicDelete: LogicDelete | undefined;
  readonly version: TableFieldInfo | undefined;
  readonly orderBy: readonly string[];
  readonly autoResultMap: boolean;
  /** The mapper that first named the entity, and its home: ActiveRecord finds its statements through these. */
  readonly namespace: string;
  readonly configuration: MybatisConfiguration;
}

// As in Java, one entry a class: the configuration that read the entity last wins.
const tables = new Map<unknown, TableInfo>();
let literals = new WeakMap<object, TableInfo>();

export function rememberTable(table: TableInfo): void {
  tables.set(table.entityType, table);
}

export function tableOfClass(type: unknown): TableInfo | undefined {
  if (typeof type !== "function") return undefined;
  return tables.get(type) ?? tableOfClass(Object.getPrototypeOf(type));
}

export function tableNamed(name: string): TableInfo | undefined {
  return [...tables.values()].findLast((table) => table.tableName === name);
}

export function tableOfEntity(entity: unknown): TableInfo | undefined {
  if (typeof entity !== "object" || entity === null) return undefined;
  return literals.get(entity) ?? tableOfClass(entity.constructor);
}

/** TypeScript accepts `{ name: "Ada" }` where an entity is due, so the kit takes it for one. */
export function treatAsEntity(value: unknown, table: TableInfo): void {
  if (isObjectLiteral(value)) literals.set(value, table);
}

export function takesPart(strategy: FieldStrategy, value: unknown): boolean {
  if (strategy === FieldStrategy.ALWAYS) return true;
  if (strategy === FieldStrategy.NEVER || isNull(value)) return false;
  return strategy !== FieldStrategy.NOT_EMPTY || value !== "";
}

afterEachCheck(() => {
  tables.clear();
  literals = new WeakMap();
}, "state");
