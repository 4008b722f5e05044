import {
  BlockAttackInnerInterceptor,
  DbType,
  FieldStrategy,
  GlobalConfig,
  IdentifierGenerator,
  IdType,
  type MetaObject,
  MetaObjectHandler,
  MybatisConfiguration,
  MybatisPlusInterceptor,
  MybatisSqlSessionFactoryBean,
  OptimisticLockerInnerInterceptor,
  PaginationInnerInterceptor,
  SqlSessionTemplate,
} from "beanlings/mybatis-plus";
import type { DataSource } from "beanlings/sandbox";

export const PROBE = "java/reference/mybatis-plus/src/main/resources/probe";

class FixedIds extends IdentifierGenerator {
  nextId(): bigint {
    return 1879453470912679937n;
  }

  override nextUUID(): string {
    return "a-uuid";
  }
}

class Timestamps extends MetaObjectHandler {
  constructor(private readonly overwrite: boolean) {
    super();
  }

  insertFill(entity: MetaObject): void {
    this.strictInsertFill(entity, "createdAt", Date, new Date(1000));
    this.strictInsertFill(entity, "updatedAt", Date, new Date(1000));
    this.strictInsertFill(entity, "note", String, "not a fill field");
  }

  updateFill(entity: MetaObject): void {
    this.strictUpdateFill(entity, "createdAt", Date, new Date(3000));
    this.strictUpdateFill(entity, "updatedAt", String, "the wrong type");
    if (this.overwrite) {
      this.setFieldValByName("updatedAt", new Date(2000), entity);
      this.setFieldValByName("note", "too late for the SQL", entity);
    } else {
      this.strictUpdateFill(entity, "updatedAt", Date, new Date(2000));
    }
  }
}

/** The twin of Java's Setup: MyBatis-Plus configured from a case's words. */
export function sessionFor(words: readonly string[], dataSource: DataSource): SqlSessionTemplate {
  const global = new GlobalConfig().setIdentifierGenerator(new FixedIds());
  const configuration = new MybatisConfiguration();
  const interceptor = new MybatisPlusInterceptor();
  const pagination = new PaginationInnerInterceptor();
  const settings: Record<string, () => unknown> = {
    logic: () => Object.assign(global.dbConfig, { logicDeleteField: "deleted" }),
    prefix: () => Object.assign(global.dbConfig, { tablePrefix: "t_" }),
    auto: () => Object.assign(global.dbConfig, { idType: IdType.AUTO }),
    noCamel: () => configuration.setMapUnderscoreToCamelCase(false),
    fill: () => global.setMetaObjectHandler(new Timestamps(false)),
    overwrite: () => global.setMetaObjectHandler(new Timestamps(true)),
    lock: () => interceptor.addInnerInterceptor(new OptimisticLockerInnerInterceptor()),
    block: () => interceptor.addInnerInterceptor(new BlockAttackInnerInterceptor()),
    page: () => interceptor.addInnerInterceptor(pagination),
    mysql: () => pagination.setDbType(DbType.MYSQL),
    overflow: () => pagination.setOverflow(true),
    maxLimit: () => pagination.setMaxLimit(3),
    keepJoins: () => pagination.setOptimizeJoin(false),
  };
  for (const word of words) {
    settings[word]?.();
    if (word in FieldStrategy) {
      Object.assign(global.dbConfig, { insertStrategy: word, updateStrategy: word, whereStrategy: word });
    }
  }
  const bean = new MybatisSqlSessionFactoryBean();
  bean.setDataSource(dataSource);
  bean.setConfiguration(configuration);
  bean.setGlobalConfig(global);
  bean.setPlugins(interceptor);
  bean.setMapperLocations(`classpath:${PROBE}/*.xml`);
  return new SqlSessionTemplate(bean.getObject());
}
