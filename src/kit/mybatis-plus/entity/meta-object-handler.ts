import { isNull, type JavaType } from "../reflection/classes.ts";
import type { MetaObject } from "../reflection/meta-object.ts";
import { type TableFieldInfo, tableOfEntity } from "./table-info.ts";

type StrictFill = [type: JavaType, value: unknown] | [supplier: () => unknown, type: JavaType];

/** A bean of this class sets the fields marked with `fill`, after the SQL is written and before values are bound. */
export abstract class MetaObjectHandler {
  abstract insertFill(metaObject: MetaObject): void;
  abstract updateFill(metaObject: MetaObject): void;

  /** Sets the field whatever it held, unless `value` is null or the entity has no such field. */
  setFieldValByName(fieldName: string, value: unknown, metaObject: MetaObject): this {
    const isMapped = fieldsBehind(metaObject).some(({ property }) => property === fieldName);
    if (!isNull(value) && (isMapped || metaObject.hasGetter(fieldName))) metaObject.setValue(fieldName, value);
    return this;
  }

  getFieldValByName(fieldName: string, metaObject: MetaObject): unknown {
    return metaObject.hasGetter(fieldName) ? metaObject.getValue(fieldName) : null;
  }

  /** Sets the field only if it is null, is filled on insert, and has exactly this type. */
  strictInsertFill(metaObject: MetaObject, fieldName: string, ...fill: StrictFill): this {
    const [type, value] = typeAndValueOf(fill);
    const applies = strictField(metaObject, fieldName, type)?.withInsertFill;
    return applies ? this.fillStrategy(metaObject, fieldName, value()) : this;
  }

  /** Sets the field only if it is null, is filled on update, and has exactly this type. */
  strictUpdateFill(metaObject: MetaObject, fieldName: string, ...fill: StrictFill): this {
    const [type, value] = typeAndValueOf(fill);
    const applies = strictField(metaObject, fieldName, type)?.withUpdateFill;
    return applies ? this.fillStrategy(metaObject, fieldName, value()) : this;
  }

  /** Sets the field only if it is null. */
  fillStrategy(metaObject: MetaObject, fieldName: string, value: unknown): this {
    if (isNull(this.getFieldValByName(fieldName, metaObject))) this.setFieldValByName(fieldName, value, metaObject);
    return this;
  }
}

/** Java has both orders. No field holds a function, so one in second place is the type. */
function typeAndValueOf([first, second]: StrictFill): [JavaType, () => unknown] {
  return typeof second === "function"
    ? [second as JavaType, first as () => unknown]
    : [first as JavaType, () => second];
}

function fieldsBehind(metaObject: MetaObject): readonly TableFieldInfo[] {
  return tableOfEntity(metaObject.getOriginalObject())?.fields ?? [];
}

function strictField(metaObject: MetaObject, name: string, type: JavaType): TableFieldInfo | undefined {
  return fieldsBehind(metaObject).find((field) => field.property === name && (field.type ?? type) === type);
}
