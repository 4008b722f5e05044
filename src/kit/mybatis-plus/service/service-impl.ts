import { Optional } from "../../java/optional.ts";
import { Exception } from "../../lang/exceptions.ts";
import { Transactional } from "../../spring/transaction/transactional.ts";
import { MybatisPlusException } from "../exceptions.ts";
import {
  type BaseMapper,
  type ColumnMap,
  DEFAULT_BATCH_SIZE,
  type Filter,
  type Id,
  type RowMap,
} from "../mapper/base-mapper.ts";
import type { Page } from "../plugins/page.ts";
import { Wrapper } from "../wrapper/wrapper.ts";
import { executeBatch, insert, insertOrUpdate, updateById } from "./batches.ts";
import {
  LambdaQueryChainWrapper,
  LambdaUpdateChainWrapper,
  QueryChainWrapper,
  UpdateChainWrapper,
} from "./chain-wrappers.ts";

export type IService<T extends object> = Omit<ServiceImpl<BaseMapper<T>, T>, "getBaseMapper">;

/** A mapper's methods under a service's names. Java injects the mapper by its type argument; here, pass it up. */
export class ServiceImpl<M extends BaseMapper<T>, T extends object> {
  constructor(protected readonly baseMapper: M) {}

  getBaseMapper(): M {
    return this.baseMapper;
  }

  save(entity: T): boolean {
    return this.baseMapper.insert(entity) > 0;
  }

  /** One transaction, if it is called through the service's proxy. */
  @Transactional({ rollbackFor: Exception })
  saveBatch(entities: readonly T[], batchSize = DEFAULT_BATCH_SIZE): boolean {
    return executeBatch(this.baseMapper, entities, batchSize, insert);
  }

  saveOrUpdate(entity: T): boolean {
    return this.baseMapper.insertOrUpdate(entity);
  }

  @Transactional({ rollbackFor: Exception })
  saveOrUpdateBatch(entities: readonly T[], batchSize = DEFAULT_BATCH_SIZE): boolean {
    return executeBatch(this.baseMapper, entities, batchSize, insertOrUpdate);
  }

  updateById(entity: T): boolean {
    return this.baseMapper.updateById(entity) > 0;
  }

  /** True even if some of the updates, or all, matched no row. */
  @Transactional({ rollbackFor: Exception })
  updateBatchById(entities: readonly T[], batchSize = DEFAULT_BATCH_SIZE): boolean {
    return executeBatch(this.baseMapper, entities, batchSize, updateById);
  }

  update(): UpdateChainWrapper<T>;
  update(wrapper: Wrapper<T>): boolean;
  update(entity: T | null, wrapper: Filter<T>): boolean;
  update(first?: T | Wrapper<T> | null, wrapper?: Filter<T>): boolean | UpdateChainWrapper<T> {
    if (first === undefined && wrapper === undefined) return new UpdateChainWrapper<T>(this.baseMapper);
    return (
      (first instanceof Wrapper ? this.baseMapper.update(first) : this.baseMapper.update(first ?? null, wrapper)) > 0
    );
  }

  removeById(idOrEntity: Id | T): boolean {
    return this.baseMapper.deleteById(idOrEntity) > 0;
  }

  removeByIds(ids: Iterable<Id | T>): boolean {
    return this.baseMapper.deleteByIds(ids) > 0;
  }

  removeByMap(columns: ColumnMap): boolean {
    const size = columns instanceof Map ? columns.size : Object.keys(columns).length;
    if (size === 0) throw new MybatisPlusException("error: columnMap must not be empty");
    return this.baseMapper.deleteByMap(columns) > 0;
  }

  remove(wrapper: Filter<T>): boolean {
    return this.baseMapper.delete(wrapper) > 0;
  }

  getById(id: Id): T | null {
    return this.baseMapper.selectById(id);
  }

  getOptById(id: Id): Optional<T> {
    return Optional.ofNullable(this.getById(id));
  }

  getOne(wrapper: Filter<T>, throwEx = true): T | null {
    return this.baseMapper.selectOne(wrapper, throwEx);
  }

  getMap(wrapper: Filter<T>): RowMap | null {
    return this.baseMapper.selectMaps(wrapper)[0] ?? null;
  }

  exists(wrapper: Filter<T>): boolean {
    return this.baseMapper.exists(wrapper);
  }

  count(wrapper?: Filter<T>): number {
    return this.baseMapper.selectCount(wrapper) ?? 0;
  }

  list(wrapper?: Filter<T>): T[] {
    return this.baseMapper.selectList(wrapper);
  }

  listByIds(ids: Iterable<Id>): T[] {
    return this.baseMapper.selectByIds(ids);
  }

  listByMap(columns: ColumnMap): T[] {
    return this.baseMapper.selectByMap(columns);
  }

  listMaps(wrapper?: Filter<T>): RowMap[] {
    return this.baseMapper.selectMaps(wrapper);
  }

  listObjs<Value = unknown>(wrapper?: Filter<T>): Value[] {
    return this.baseMapper.selectObjs(wrapper);
  }

  page(page: Page<T>, wrapper?: Filter<T>): Page<T> {
    return this.baseMapper.selectPage(page, wrapper);
  }

  pageMaps(page: Page<RowMap>, wrapper?: Filter<T>): Page<RowMap> {
    return this.baseMapper.selectMapsPage(page, wrapper);
  }

  query(): QueryChainWrapper<T> {
    return new QueryChainWrapper<T>(this.baseMapper);
  }

  lambdaQuery(): LambdaQueryChainWrapper<T> {
    return new LambdaQueryChainWrapper<T>(this.baseMapper);
  }

  lambdaUpdate(): LambdaUpdateChainWrapper<T> {
    return new LambdaUpdateChainWrapper<T>(this.baseMapper);
  }
}
