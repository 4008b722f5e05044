import { tableOfEntity, takesPart } from "../entity/table-info.ts";
import { MybatisPlusException } from "../exceptions.ts";
import { type BeanClass, isNull } from "../reflection/classes.ts";
import { readProperty } from "../reflection/meta-object.ts";
import { MergeSegments, type Segment, write } from "./segments.ts";

/** What a wrapper has been told. `lambda()` shares it with the wrapper that it returns. */
export class WrapperState {
  expression = new MergeSegments();
  sqlSelect: Segment | null = null;
  sqlSet: Segment[] = [];
  sqlFirst = "";
  lastSql = "";
  sqlComment = "";

  /**
   * @param values shared with nested wrappers, so that parameter names never clash
   * @param entity shared too, since its class may be known only when a mapper gets the wrapper
   */
  constructor(
    readonly values = new Map<string, unknown>(),
    readonly entity: { type?: BeanClass | undefined } = {},
  ) {}
}

/** The part of a wrapper that statements read, under the parameter name `ew`. */
export abstract class Wrapper<T> {
  protected state = new WrapperState();
  private entity: T | null = null;

  /** @param source the entity's class, or an entity whose non-null fields become conditions */
  constructor(source?: BeanClass<T> | T | null) {
    if (typeof source === "function") this.setEntityClass(source as BeanClass<T>);
    else this.setEntity(source ?? null);
  }

  getEntity(): T | null {
    return this.entity;
  }

  setEntity(entity: T | null): this {
    this.entity = entity;
    if (!isNull(entity)) this.state.entity.type ??= Object(entity).constructor;
    return this;
  }

  getEntityClass(): BeanClass<T> | undefined {
    return this.state.entity.type as BeanClass<T> | undefined;
  }

  setEntityClass(type: BeanClass<T>): this {
    this.state.entity.type = type as BeanClass;
    return this;
  }

  /** The conditions, grouping and order, with `#{…}` for each value. */
  getSqlSegment(): string {
    return this.state.expression.getSqlSegment() + this.state.lastSql;
  }

  /** `getSqlSegment()` with `?` for each value. */
  getTargetSql(): string {
    return this.getSqlSegment().replace(/#\{.+?}/g, "?");
  }

  /** For SQL of your own: `${ew.customSqlSegment}` brings its WHERE with it. */
  getCustomSqlSegment(): string {
    const segment = this.getSqlSegment();
    if (segment.trim() === "") return "";
    return this.isEmptyOfNormal() ? segment : `WHERE ${segment}`;
  }

  getSqlSelect(): string | null {
    return this.state.sqlSelect === null ? null : write(this.state.sqlSelect);
  }

  getSqlSet(): string | null {
    return this.state.sqlSet.length === 0 ? null : this.state.sqlSet.map(write).join(",");
  }

  getSqlFirst(): string | null {
    return this.state.sqlFirst.trim() === "" ? null : this.state.sqlFirst;
  }

  getSqlComment(): string | null {
    return this.state.sqlComment.trim() === "" ? null : `/*${this.state.sqlComment}*/`;
  }

  getParamNameValuePairs(): ReadonlyMap<string, unknown> {
    return this.state.values;
  }

  isEmptyOfNormal(): boolean {
    return this.state.expression.normal.isEmpty();
  }

  /** True if a statement with this wrapper would touch every row. */
  isEmptyOfWhere(): boolean {
    return this.isEmptyOfNormal() && this.isEmptyOfEntity();
  }

  isNonEmptyOfWhere(): boolean {
    return !this.isEmptyOfWhere();
  }

  isEmptyOfEntity(): boolean {
    const table = tableOfEntity(this.entity);
    if (!table) return true;
    if (table.key && !isNull(readProperty(this.entity, table.key.property))) return false;
    return !table.fields.some((field) => takesPart(field.whereStrategy, readProperty(this.entity, field.property)));
  }

  clear(): void {
    this.entity = null;
    Object.assign(this.state, new WrapperState(new Map(), this.state.entity));
  }

  /** SQL that names columns: written at once, as in Java, unless the entity's class is not known yet. */
  protected withColumns(sql: () => string): Segment {
    return this.getEntityClass() ? sql() : sql;
  }

  /** Stores a value and returns the placeholder that will bind it. */
  protected formatParam(value: unknown, mapping?: string): string {
    const name = `MPGENVAL${this.state.values.size + 1}`;
    this.state.values.set(name, value ?? null);
    return `#{ew.paramNameValuePairs.${name}${mapping ? `,${mapping}` : ""}}`;
  }

  /** Binds `{0}`, `{1}` and so on. The rest of `sql` is sent as it stands. */
  protected formatSql(sql: string, values: readonly unknown[]): string {
    if (sql.trim() === "") return "null";
    return values.reduce<string>((text, value, index) => {
      const slot = `{${index}}`;
      if (text.includes(slot)) return text.replaceAll(slot, this.formatParam(value));
      throw new MybatisPlusException(`Please check the syntax correctness! sql not contains: "${slot}"`);
    }, sql);
  }
}
