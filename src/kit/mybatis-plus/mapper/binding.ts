import { findAnnotation } from "../../spring/container/index.ts";
import { type KeyInfo, type TableInfo, tableOfClass, treatAsEntity } from "../entity/table-info.ts";
import { BindingException, locatedAt, MybatisPlusException } from "../exceptions.ts";
import type { BatchResult } from "../executor/executor.ts";
import type { MappedStatement } from "../executor/mapped-statement.ts";
import type { DefaultSqlSession } from "../executor/sql-session.ts";
import { type BeanClass, isNullOrEmpty } from "../reflection/classes.ts";
import { ParamMap, readProperty } from "../reflection/meta-object.ts";
import type { SqlSessionTemplate } from "../spring/sql-session-template.ts";
import { Wrapper } from "../wrapper/wrapper.ts";
import { MapperAnnotation } from "./annotations.ts";

const bindings = new WeakMap<object, MapperBinding>();

/** What a mapper's proxy stands on: the session that it calls, and the namespace of its statements. */
export class MapperBinding {
  constructor(
    private readonly mapper: object,
    readonly session: SqlSessionTemplate,
  ) {
    bindings.set(mapper, this);
  }

  static of(mapper: object): MapperBinding {
    const binding = bindings.get(mapper);
    if (binding) return binding;
    throw new BindingException(
      `This ${mapper.constructor.name} was not made by MyBatis, so it cannot run statements. Have it injected.`,
    );
  }

  hasStatement(method: string): boolean {
    return this.session.getConfiguration().hasStatement(`${this.mapper.constructor.name}.${method}`);
  }

  statementId(method: string): string {
    const id = `${this.mapper.constructor.name}.${method}`;
    if (this.hasStatement(method)) return id;
    const suspect = this.misnamedStatement(method);
    const clue = suspect ? `. A mapper file has ${suspect.getId()}: is its namespace or id misspelt?` : "";
    const problem = `Invalid bound statement (not found): ${id}${clue}`;
    throw locatedAt(new BindingException(problem), suspect?.options.location);
  }

  /** An XML statement that no method runs, and that has either this mapper's name or the method's. */
  private misnamedStatement(method: string): MappedStatement | undefined {
    const configuration = this.session.getConfiguration();
    const mappers = [...configuration.mappers].map(({ name }) => name);
    return configuration.getMappedStatements().find((statement) => {
      if (!statement.options.location) return false;
      const [namespace = "", id = ""] = statement.getId().split(".");
      if (namespace === this.mapper.constructor.name) return !(id in this.mapper);
      return id === method && !mappers.includes(namespace);
    });
  }

  select<Row>(method: string, named: Record<string, unknown>): Row[] {
    return this.session.selectList(this.statementId(method), paramMap(this.withEntityClass(named)));
  }

  update(method: string, named: Record<string, unknown>): number {
    return this.session.update(this.statementId(method), paramMap(this.withEntityClass(named)));
  }

  /** Java reads a lambda wrapper's entity from `User::getName`. A function does not tell it, so the mapper does. */
  withEntityClass(named: Record<string, unknown>): Record<string, unknown> {
    const { ew } = named;
    if (ew instanceof Wrapper && !ew.getEntityClass()) ew.setEntityClass(entityClassOf(this.mapper));
    return named;
  }

  /** A batch has a session of its own. It shares a Spring transaction's connection, but not its cache. */
  batch<Item>(
    items: readonly Item[],
    batchSize: number,
    add: (session: DefaultSqlSession, item: Item) => void,
  ): BatchResult[] {
    if (batchSize < 1) throw new MybatisPlusException("batchSize must not be less than one");
    const session = this.session.getSqlSessionFactory().openSession("BATCH");
    try {
      const results: BatchResult[] = [];
      for (const [index, item] of items.entries()) {
        add(session, item);
        if ((index + 1) % batchSize === 0) results.push(...session.flushStatements());
      }
      session.commit();
      return [...results, ...session.flushStatements()];
    } finally {
      session.close();
    }
  }

  isNew(session: DefaultSqlSession, entity: unknown): boolean {
    const id = readProperty(this.asEntity(entity), this.key().property);
    return isNullOrEmpty(id) || session.selectList(this.statementId("selectById"), entity).length === 0;
  }

  table(): TableInfo {
    const table = tableOfClass(entityClassOf(this.mapper));
    if (!table) throw new MybatisPlusException(`Can not get TableInfo for ${this.mapper.constructor.name}`);
    return table;
  }

  key(): KeyInfo {
    const { key } = this.table();
    if (!key) throw new MybatisPlusException("The current table has no primary key.");
    return key;
  }

  asEntity<Entity>(entity: Entity): Entity {
    treatAsEntity(entity, this.table());
    return entity;
  }
}

export function entityClassOf<T>(mapper: object): BeanClass<T> {
  return findAnnotation(MapperAnnotation, mapper)?.entity as BeanClass<T>;
}

/** Each argument goes by its name, and also as `param1`, `param2` and so on. */
export function paramMap(named: Record<string, unknown>): ParamMap {
  const entries = Object.entries(named).map(([name, value]): [string, unknown] => [name, value ?? null]);
  return new ParamMap([
    ...entries,
    ...entries.map(([, value], index): [string, unknown] => [`param${index + 1}`, value]),
  ]);
}
