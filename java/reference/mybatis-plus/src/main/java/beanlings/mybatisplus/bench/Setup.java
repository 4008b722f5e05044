package beanlings.mybatisplus.bench;

import beanlings.mybatisplus.probe.Entities;
import beanlings.mybatisplus.probe.Mappers;
import com.baomidou.mybatisplus.annotation.DbType;
import com.baomidou.mybatisplus.annotation.FieldStrategy;
import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.core.handlers.MetaObjectHandler;
import com.baomidou.mybatisplus.core.incrementer.IdentifierGenerator;
import com.baomidou.mybatisplus.core.toolkit.GlobalConfigUtils;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.BlockAttackInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.OptimisticLockerInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import java.util.Date;
import java.util.List;
import javax.sql.DataSource;
import lombok.SneakyThrows;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.session.SqlSessionFactory;
import org.springframework.core.io.Resource;

/** Configures MyBatis-Plus from a case's words. With no words, everything has its default. */
public final class Setup {
    private final GlobalConfig global = GlobalConfigUtils.defaults().setBanner(false);
    private final MybatisConfiguration configuration = new MybatisConfiguration();
    private final MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
    private final PaginationInnerInterceptor pagination = new PaginationInnerInterceptor();

    public Setup(List<String> words) {
        global.setIdentifierGenerator(new FixedIds());
        words.forEach(this::apply);
    }

    @SneakyThrows
    public SqlSessionFactory build(DataSource dataSource, Resource mapperFile) {
        MybatisSqlSessionFactoryBean bean = new MybatisSqlSessionFactoryBean();
        bean.setDataSource(dataSource);
        bean.setConfiguration(configuration);
        bean.setGlobalConfig(global);
        bean.setTypeAliases(Entities.Item.class, Entities.Kit.class, Entities.Part.class);
        bean.setMapperLocations(mapperFile);
        if (!interceptor.getInterceptors().isEmpty()) {
            bean.setPlugins(interceptor);
        }
        return bean.getObject();
    }

    @SneakyThrows
    static Class<?> mapperNamed(String name) {
        return Class.forName(Mappers.class.getName() + "$" + name);
    }

    private void apply(String word) {
        GlobalConfig.DbConfig db = global.getDbConfig();
        switch (word) {
            case "logic" -> db.setLogicDeleteField("deleted");
            case "prefix" -> db.setTablePrefix("t_");
            case "auto" -> db.setIdType(IdType.AUTO);
            case "noCamel" -> configuration.setMapUnderscoreToCamelCase(false);
            case "fill" -> global.setMetaObjectHandler(new Timestamps(false));
            case "overwrite" -> global.setMetaObjectHandler(new Timestamps(true));
            case "lock" -> interceptor.addInnerInterceptor(new OptimisticLockerInnerInterceptor());
            case "block" -> interceptor.addInnerInterceptor(new BlockAttackInnerInterceptor());
            case "page" -> interceptor.addInnerInterceptor(pagination);
            case "mysql" -> pagination.setDbType(DbType.MYSQL);
            case "overflow" -> pagination.setOverflow(true);
            case "maxLimit" -> pagination.setMaxLimit(3L);
            case "keepJoins" -> pagination.setOptimizeJoin(false);
            case "transaction" -> {}
            default -> {
                FieldStrategy strategy = FieldStrategy.valueOf(word);
                db.setInsertStrategy(strategy).setUpdateStrategy(strategy).setWhereStrategy(strategy);
            }
        }
    }

    private static final class FixedIds implements IdentifierGenerator {
        @Override
        public Long nextId(Object entity) {
            return 1879453470912679937L;
        }

        @Override
        public String nextUUID(Object entity) {
            return "a-uuid";
        }
    }

    private record Timestamps(boolean overwrite) implements MetaObjectHandler {
        @Override
        public void insertFill(MetaObject entity) {
            strictInsertFill(entity, "createdAt", Date.class, new Date(1000));
            strictInsertFill(entity, "updatedAt", Date.class, new Date(1000));
            strictInsertFill(entity, "note", String.class, "not a fill field");
        }

        @Override
        public void updateFill(MetaObject entity) {
            strictUpdateFill(entity, "createdAt", Date.class, new Date(3000));
            strictUpdateFill(entity, "updatedAt", String.class, "the wrong type");
            if (overwrite) {
                setFieldValByName("updatedAt", new Date(2000), entity);
                setFieldValByName("note", "too late for the SQL", entity);
            } else {
                strictUpdateFill(entity, "updatedAt", Date.class, new Date(2000));
            }
        }
    }
}
