package beanlings.mybatisplus.boot;

import beanlings.mybatisplus.probe.Entities.Item;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import com.baomidou.mybatisplus.extension.service.impl.ServiceImpl;
import java.sql.Statement;
import java.util.List;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.ResultHandler;
import org.mybatis.spring.annotation.MapperScan;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.transaction.annotation.Transactional;

/** What the applications in {@link Wiring} are put together from. */
public final class Parts {
    private Parts() {}

    @EnableAutoConfiguration
    public static class Application {}

    @MapperScan(basePackageClasses = Parts.class)
    public static class Scan {}

    @MapperScan(basePackageClasses = Parts.class, sqlSessionFactoryRef = "westFactory")
    public static class ScanWest {}

    @MapperScan("elsewhere")
    public static class ScanElsewhere {}

    @Mapper
    public interface StockMapper extends BaseMapper<Item> {}

    public static class StockService extends ServiceImpl<StockMapper, Item> {
        public void saveOnThis(List<Item> items) {
            saveBatch(items);
        }

        @Transactional
        public void inTransaction(Runnable work) {
            work.run();
        }
    }

    static MybatisPlusInterceptor paging() {
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(new PaginationInnerInterceptor());
        return interceptor;
    }

    @Intercepts({
        @Signature(type = StatementHandler.class, method = "query", args = {Statement.class, ResultHandler.class}),
        @Signature(type = StatementHandler.class, method = "update", args = Statement.class),
        @Signature(type = StatementHandler.class, method = "batch", args = Statement.class)
    })
    record Watcher(String name, List<String> seen) implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            String sql = ((StatementHandler) invocation.getTarget()).getBoundSql().getSql();
            seen.add(name + " " + invocation.getMethod().getName() + " " + sql.strip().replaceAll("\\s+", " "));
            return invocation.proceed();
        }
    }
}
