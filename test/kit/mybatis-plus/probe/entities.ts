// The twins of the entities in java/reference/mybatis-plus's probe package.
import {
  Alias,
  BaseTypeHandler,
  Enum,
  EnumValue,
  FieldFill,
  FieldStrategy,
  IdType,
  JacksonTypeHandler,
  Model,
  OrderBy,
  TableField,
  TableId,
  TableLogic,
  TableName,
  Version,
} from "beanlings/mybatis-plus";
import type { PreparedStatement, ResultSet } from "beanlings/sandbox";

export class Size extends Enum {
  static readonly SMALL = new Size();
  static readonly LARGE = new Size();
}

export class Grade extends Enum {
  static readonly PLAIN = new Grade(10);
  static readonly FINE = new Grade(20);
  @EnumValue() readonly code: number;

  constructor(code: number) {
    super();
    this.code = code;
  }
}

class TagsHandler extends BaseTypeHandler<string[]> {
  setNonNullParameter(statement: PreparedStatement, index: number, tags: string[]): void {
    statement.setObject(index, tags.join(";"));
  }

  getNullableResult(resultSet: ResultSet, column: string): string[] | null {
    return resultSet.getString(column)?.split(";").filter(Boolean) ?? null;
  }
}

@TableName("item")
export class Item {
  @TableId({ type: IdType.AUTO }) id?: number;
  name?: string;
  price?: number;
  note?: string;
  version?: number;
  deleted?: number;
  @TableField() createdAt?: Date;
  @TableField() updatedAt?: Date;
}

@TableName("item")
export class VersionedItem {
  @TableId({ type: IdType.AUTO }) id?: number;
  name?: string;
  price?: number;
  note?: string;
  @Version() version?: number;
  deleted?: number;
  @TableField() createdAt?: Date;
  @TableField() updatedAt?: Date;
}

@TableName("item")
export class FilledItem {
  @TableId({ type: IdType.AUTO }) id?: number;
  name?: string;
  price?: number;
  note?: string;
  version?: number;
  deleted?: number;
  @TableField({ fill: FieldFill.INSERT }) createdAt?: Date;
  @TableField({ fill: FieldFill.INSERT_UPDATE }) updatedAt?: Date;
}

@TableName("item")
export class FullItem extends Model<FullItem> {
  @TableId({ type: IdType.AUTO }) id?: number;
  name?: string;
  price?: number;
  note?: string;
  @Version() version?: number;
  deleted?: number;
  @TableField({ fill: FieldFill.INSERT }) createdAt?: Date;
  @TableField({ fill: FieldFill.INSERT_UPDATE }) updatedAt?: Date;
}

@TableName({ value: "legacy", keepGlobalPrefix: true, excludeProperty: ["cached"] })
export class Legacy {
  @TableId({ value: "item_no", type: IdType.INPUT }) number?: number;
  @OrderBy({ sort: 2 }) @TableField("title") name?: string;
  @OrderBy({ asc: true, sort: 1 }) @TableField("`rank`") rank?: number;
  @TableField({ select: false }) secret?: string;
  @TableField({ update: "%s+1" }) hits?: number;
  @TableField({ updateStrategy: FieldStrategy.ALWAYS }) memo?: string;
  @TableField({ insertStrategy: FieldStrategy.NOT_EMPTY, updateStrategy: FieldStrategy.NEVER }) origin?: string;
  @TableField({ exist: false }) label?: string;
  cached?: string;
}

class Identified {
  id?: bigint;
}

export class OrderLine extends Identified {
  unitPrice?: number;
  skuID?: string;
  address2?: string;
}

@TableName("keyed")
export class LongKey {
  @TableId() id?: bigint;
  label?: string;
}

@TableName("keyed")
export class IntegerKey {
  @TableId() id?: number;
  label?: string;
}

@TableName("keyed")
export class StringKey {
  @TableId({ type: IdType.ASSIGN_ID }) id?: string;
  label?: string;
}

@TableName("keyed")
export class UuidKey {
  @TableId({ type: IdType.ASSIGN_UUID }) id?: string;
  label?: string;
}

@TableName("keyed")
export class InputKey {
  @TableId({ type: IdType.INPUT }) id?: bigint;
  label?: string;
}

@TableName("keyed")
export class NoKey {
  label?: string;
}

@TableName("typed")
export class Typed {
  @TableId({ type: IdType.AUTO }) id?: number;
  @TableField() size?: Size;
  @TableField() grade?: Grade;
  @TableField() active?: boolean;
  @TableField({ typeHandler: TagsHandler }) tags?: string[];
  @TableField({ typeHandler: JacksonTypeHandler }) extra?: Record<string, unknown>;
}

@TableName({ value: "typed", autoResultMap: true })
export class MappedTyped extends Typed {}

@TableName("stamped")
export class NullMarked {
  id?: number;
  label?: string;
  @TableLogic({ value: "null", delval: "id" }) gone?: number;
}

@TableName("stamped")
export class TextMarked {
  id?: number;
  label?: string;
  @TableLogic({ value: "N", delval: "Y" }) state?: string;
}

@Alias()
export class Kit {
  id?: number;
  name?: string;
  price?: number;
  parts?: Part[];
}

@Alias()
export class Part {
  id?: number;
  itemId?: number;
  name?: string;
  kit?: Kit;
}
