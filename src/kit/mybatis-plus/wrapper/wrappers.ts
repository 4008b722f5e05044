import type { BeanClass } from "../reflection/classes.ts";
import { LambdaQueryWrapper, QueryWrapper } from "./query-wrapper.ts";
import { LambdaUpdateWrapper, UpdateWrapper } from "./update-wrapper.ts";

export class Wrappers {
  static query<T>(source?: BeanClass<T> | T): QueryWrapper<T> {
    return new QueryWrapper(source);
  }

  static lambdaQuery<T>(source?: BeanClass<T> | T): LambdaQueryWrapper<T> {
    return new LambdaQueryWrapper(source);
  }

  static update<T>(source?: BeanClass<T> | T): UpdateWrapper<T> {
    return new UpdateWrapper(source);
  }

  static lambdaUpdate<T>(source?: BeanClass<T> | T): LambdaUpdateWrapper<T> {
    return new LambdaUpdateWrapper(source);
  }
}
