// The twins of the mappers in java/reference/mybatis-plus's probe package.
// biome-ignore-all lint/correctness/noUnusedFunctionParameters: the SQL reads them by name
import {
  BaseMapper,
  Delete,
  Insert,
  Mapper,
  mapped,
  Options,
  Page,
  Param,
  ResultMap,
  ResultType,
  RowBounds,
  type RowMap,
  Select,
  Update,
  Wrapper,
} from "beanlings/mybatis-plus";
import {
  FilledItem,
  FullItem,
  InputKey,
  IntegerKey,
  Item,
  Kit,
  Legacy,
  LongKey,
  MappedTyped,
  NoKey,
  NullMarked,
  OrderLine,
  StringKey,
  TextMarked,
  Typed,
  UuidKey,
  VersionedItem,
} from "./entities.ts";

@Mapper(Item)
export class ItemMapper extends BaseMapper<Item> {}

@Mapper(VersionedItem)
export class VersionedItemMapper extends BaseMapper<VersionedItem> {}

@Mapper(FilledItem)
export class FilledItemMapper extends BaseMapper<FilledItem> {}

@Mapper(FullItem)
export class FullItemMapper extends BaseMapper<FullItem> {}

@Mapper(Legacy)
export class LegacyMapper extends BaseMapper<Legacy> {}

@Mapper(OrderLine)
export class OrderLineMapper extends BaseMapper<OrderLine> {}

@Mapper(LongKey)
export class LongKeyMapper extends BaseMapper<LongKey> {}

@Mapper(IntegerKey)
export class IntegerKeyMapper extends BaseMapper<IntegerKey> {}

@Mapper(StringKey)
export class StringKeyMapper extends BaseMapper<StringKey> {}

@Mapper(UuidKey)
export class UuidKeyMapper extends BaseMapper<UuidKey> {}

@Mapper(InputKey)
export class InputKeyMapper extends BaseMapper<InputKey> {}

@Mapper(NoKey)
export class NoKeyMapper extends BaseMapper<NoKey> {}

@Mapper(Typed)
export class TypedMapper extends BaseMapper<Typed> {}

@Mapper(MappedTyped)
export class MappedTypedMapper extends BaseMapper<MappedTyped> {}

@Mapper(NullMarked)
export class NullMarkedMapper extends BaseMapper<NullMarked> {}

@Mapper(TextMarked)
export class TextMarkedMapper extends BaseMapper<TextMarked> {}

@Mapper(Item)
export class SqlMapper extends BaseMapper<Item> {
  @Select("SELECT id FROM item WHERE name = #{anything}")
  @ResultType(Number)
  lone(name: string): number | null {
    return mapped();
  }

  @Select("SELECT id FROM item WHERE name = #{name}")
  @ResultType(Number)
  misnamed(@Param("title") name: string): number | null {
    return mapped();
  }

  @Select("SELECT id FROM item WHERE price >= #{low} AND price <= #{param2} ORDER BY id")
  @ResultType(Number)
  actualNames(low: number, high: number): number[] {
    return mapped();
  }

  @Select("SELECT id FROM item WHERE name = #{name} AND price = #{price}")
  @ResultType(Number)
  byBean(item: Item): number[] {
    return mapped();
  }

  @Select("SELECT id FROM item WHERE name = #{item.name}")
  @ResultType(Number)
  byNamedBean(@Param("item") item: Item): number[] {
    return mapped();
  }

  @Select("SELECT id FROM item WHERE name = #{title}")
  @ResultType(Number)
  noSuchProperty(item: Item): number[] {
    return mapped();
  }

  @Select("<script>SELECT id FROM item WHERE id IN (#{list[0]}, #{ids[1]}, ${collection.size()})</script>")
  @ResultType(Number)
  byList(ids: number[]): number[] {
    return mapped();
  }

  @Select("SELECT * FROM item WHERE price = #{price}")
  one(price: number): Item {
    return mapped();
  }

  @Select("SELECT id FROM item ORDER BY #{column} DESC, id")
  @ResultType(Number)
  boundOrder(column: string): number[] {
    return mapped();
  }

  @Select("SELECT id FROM item ORDER BY ${column} DESC, id")
  @ResultType(Number)
  pastedOrder(column: string): number[] {
    return mapped();
  }

  @Select("SELECT id FROM item ${ew.customSqlSegment}")
  @ResultType(Number)
  wrapped(@Param("ew") wrapper: Wrapper<Item>): number[] {
    return mapped();
  }

  @Select("SELECT id FROM item ORDER BY id")
  @ResultType(Number)
  bounded(bounds: RowBounds): number[] {
    return mapped();
  }

  @Select("${sql}")
  @ResultType(Map)
  paged(page: Page<RowMap>, sql: string, value: number): Page<RowMap> {
    return mapped();
  }

  @Select("SELECT i.id, i.name, p.id AS p_id FROM item i LEFT JOIN part p ON p.item_id = i.id ORDER BY i.id, p.id")
  @ResultMap("Statements.prefixed")
  pagedKits(page: Page<Kit>): Page<Kit> {
    return mapped();
  }

  @Update("${sql}")
  change(@Param("sql") sql: string): number {
    return mapped();
  }

  @Delete("DELETE FROM item WHERE id = #{id}")
  erase(id: number): boolean {
    return mapped();
  }

  @Insert("INSERT INTO item (name) VALUES (#{name})")
  @Options({ useGeneratedKeys: true, keyProperty: "id" })
  add(item: Item): number {
    return mapped();
  }

  @Select("SELECT name FROM item WHERE id = #{id} + 1")
  override selectById(id: number): Item {
    return mapped();
  }

  unbound(): number {
    return mapped();
  }

  teaId(): number | null {
    return this.lone("tea");
  }
}
