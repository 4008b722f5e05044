import { tooManyResults } from "../exceptions.ts";
import type { BatchResult } from "../executor/executor.ts";
import { isSimpleValue } from "../executor/type-handlers.ts";
import { Page } from "../plugins/page.ts";
import { isNullOrEmpty } from "../reflection/classes.ts";
import { ParamMap, readProperty } from "../reflection/meta-object.ts";
import { QueryWrapper } from "../wrapper/query-wrapper.ts";
import { Wrapper } from "../wrapper/wrapper.ts";
import { MapperBinding } from "./binding.ts";

export const DEFAULT_BATCH_SIZE = 1000;

/** Java's `Serializable`. A `Long` is a bigint. */
export type Id = number | bigint | string;
/** One row by column label. A NULL column is left out. */
export type RowMap = Record<string, unknown>;
/** Keys are column names, not field names. */
export type ColumnMap = Record<string, unknown> | ReadonlyMap<string, unknown>;
/** Null or nothing means every row. */
export type Filter<T> = Wrapper<T> | null | undefined;

/** The methods that every mapper of an entity gets. Their statements are written in injected-statements.ts. */
export abstract class BaseMapper<T extends object> {
  /** Returns the number of rows. A generated id is put into the entity. */
  insert(entity: T): number;
  insert(entities: readonly T[], batchSize?: number): BatchResult[];
  insert(given: T | readonly T[], batchSize = DEFAULT_BATCH_SIZE): number | BatchResult[] {
    const binding = MapperBinding.of(this);
    const id = binding.statementId("insert");
    if (!Array.isArray(given)) return binding.session.insert(id, binding.asEntity(given));
    return binding.batch(given, batchSize, (session, entity) => session.insert(id, binding.asEntity(entity)));
  }

  /** Writes the fields that are not null, unless their strategy says otherwise. */
  updateById(entity: T): number;
  updateById(entities: readonly T[], batchSize?: number): BatchResult[];
  updateById(given: T | readonly T[], batchSize = DEFAULT_BATCH_SIZE): number | BatchResult[] {
    const binding = MapperBinding.of(this);
    if (!Array.isArray(given)) return binding.update("updateById", { et: binding.asEntity(given) });
    return binding.batch(given, batchSize, (session, entity) =>
      session.update(binding.statementId("updateById"), new Map([["et", binding.asEntity(entity)]])),
    );
  }

  /** SET comes from the entity and from the wrapper's `set` calls; WHERE from the wrapper alone. */
  update(wrapper: Wrapper<T>): number;
  update(entity: T | null, wrapper: Filter<T>): number;
  update(first: T | Wrapper<T> | null, wrapper?: Filter<T>): number {
    const binding = MapperBinding.of(this);
    if (first instanceof Wrapper) return binding.update("update", { et: null, ew: first });
    return binding.update("update", { et: binding.asEntity(first), ew: wrapper });
  }

  /** Looks the id up first, so it is two statements, and not safe against another writer. */
  insertOrUpdate(entity: T): boolean;
  insertOrUpdate(entities: readonly T[], batchSize?: number): BatchResult[];
  insertOrUpdate(given: T | readonly T[], batchSize = DEFAULT_BATCH_SIZE): boolean | BatchResult[] {
    const binding = MapperBinding.of(this);
    const { property } = binding.key();
    if (!Array.isArray(given)) {
      const id = readProperty(given, property);
      const isNew = isNullOrEmpty(id) || this.selectById(id as Id) === null;
      return (isNew ? this.insert(given as T) : this.updateById(given as T)) > 0;
    }
    // Each look-up flushes the batch. Java lists the last flush first, and takes no notice of the batch size.
    const flushed: BatchResult[] = [];
    const last = binding.batch(given, Math.max(batchSize, given.length), (session, entity) => {
      if (!isNullOrEmpty(readProperty(entity, property))) flushed.push(...session.flushStatements());
      if (binding.isNew(session, entity)) session.insert(binding.statementId("insert"), entity);
      else session.update(binding.statementId("updateById"), new Map([["et", entity]]));
    });
    return [...last, ...flushed];
  }

  /** @param useFill whether a logical delete also writes the fields that are filled on update */
  deleteById(idOrEntity: Id | T, useFill = true): number {
    const binding = MapperBinding.of(this);
    let parameter: unknown = binding.asEntity(idOrEntity);
    if (useFill && isSimpleValue(idOrEntity)) {
      const { property } = binding.key();
      const stamped = entityToFill(binding);
      if (stamped) parameter = Object.assign(stamped, { [property]: idOrEntity });
    }
    return binding.session.delete(binding.statementId("deleteById"), parameter);
  }

  /** With no ids it sends nothing. */
  deleteByIds(ids: Iterable<Id | T>, useFill = true): number {
    const binding = MapperBinding.of(this);
    const coll = [...ids];
    if (coll.length === 0) return 0;
    const parameter = new ParamMap(Object.entries({ coll, mpFillEt: useFill ? entityToFill(binding) : null }));
    return binding.session.delete(binding.statementId("deleteByIds"), parameter);
  }

  /** The older name of `deleteByIds`. */
  deleteBatchIds(ids: Iterable<Id | T>): number {
    return this.deleteByIds(ids);
  }

  deleteByMap(columns: ColumnMap): number {
    return this.delete(new QueryWrapper<T>().allEq(columns));
  }

  delete(wrapper: Filter<T>): number {
    return MapperBinding.of(this).update("delete", { ew: wrapper });
  }

  selectById(id: Id | null | undefined): T | null {
    const binding = MapperBinding.of(this);
    return binding.session.selectOne(binding.statementId("selectById"), id);
  }

  /** With no ids it sends `IN ( )`, which MySQL rejects. */
  selectByIds(ids: Iterable<Id>): T[] {
    return MapperBinding.of(this).select("selectByIds", { coll: [...ids] });
  }

  /** The older name of `selectByIds`. */
  selectBatchIds(ids: Iterable<Id>): T[] {
    return this.selectByIds(ids);
  }

  selectByMap(columns: ColumnMap): T[] {
    return this.selectList(new QueryWrapper<T>().allEq(columns));
  }

  /** Reads every matching row: it adds no LIMIT. With `throwEx` false it gives the first of several. */
  selectOne(wrapper: Filter<T>, throwEx = true): T | null {
    const rows = this.selectList(wrapper);
    if (rows.length > 1 && throwEx) throw tooManyResults(rows.length);
    return rows[0] ?? null;
  }

  exists(wrapper: Filter<T>): boolean {
    return this.selectCount(wrapper) > 0;
  }

  /** With a `groupBy` that finds no group there is no row, and Java gives null. */
  selectCount(wrapper?: Filter<T>): number {
    const binding = MapperBinding.of(this);
    const parameter = new ParamMap(Object.entries(binding.withEntityClass({ ew: wrapper ?? null })));
    return binding.session.selectOne<number>(binding.statementId("selectCount"), parameter) as number;
  }

  selectList(wrapper?: Filter<T>): T[];
  selectList(page: Page<T>, wrapper: Filter<T>): T[];
  selectList(first?: Page<T> | Filter<T>, wrapper?: Filter<T>): T[] {
    return MapperBinding.of(this).select("selectList", pagedOrNot(first, wrapper));
  }

  selectMaps(wrapper?: Filter<T>): RowMap[];
  selectMaps(page: Page<RowMap>, wrapper: Filter<T>): RowMap[];
  selectMaps(first?: Page<RowMap> | Filter<T>, wrapper?: Filter<T>): RowMap[] {
    return MapperBinding.of(this).select("selectMaps", pagedOrNot(first, wrapper));
  }

  /** The first column of each row. */
  selectObjs<Value = unknown>(wrapper?: Filter<T>): Value[] {
    return MapperBinding.of(this).select("selectObjs", { ew: wrapper });
  }

  /** The page is only an argument. It is PaginationInnerInterceptor that acts on it. */
  selectPage(page: Page<T>, wrapper?: Filter<T>): Page<T> {
    return page.setRecords(this.selectList(page, wrapper));
  }

  selectMapsPage(page: Page<RowMap>, wrapper?: Filter<T>): Page<RowMap> {
    return page.setRecords(this.selectMaps(page, wrapper));
  }
}

function pagedOrNot(first: unknown, wrapper: unknown): Record<string, unknown> {
  return first instanceof Page ? { page: first, ew: wrapper } : { ew: first ?? wrapper };
}

function entityToFill(binding: MapperBinding): object | null {
  const { logicDelete, fields, entityType } = binding.table();
  return logicDelete && fields.some((field) => field.withUpdateFill) ? new entityType() : null;
}
