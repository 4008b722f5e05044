package beanlings.mybatisplus.shop;

import beanlings.mybatisplus.shop.Shop.Coupon;
import com.baomidou.mybatisplus.core.toolkit.StringUtils;
import java.lang.reflect.Proxy;
import java.sql.Statement;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.SqlSession;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class Internals {
    private static final long EPOCH = 1288834974657L;
    private static final Logger log = LoggerFactory.getLogger(Internals.class);

    long snowflake(long now, long worker, long sequence) {
        // #region snowflake
        long id = (now - EPOCH) << 22 | worker << 12 | sequence;
        // #endregion
        return id;
    }

    void byName(SqlSession session) {
        // #region by-name
        Coupon coupon = session.selectOne("shop.CouponMapper.selectById", 7L);
        // #endregion
    }

    // #region proxy
    <M> M getMapper(Class<M> type, SqlSession session) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type},
                (proxy, method, args) -> session.selectOne(
                        type.getName() + "." + method.getName(), args[0])));
    }
    // #endregion

    // #region naming
    String fieldName(String column) {
        return StringUtils.underlineToCamel(column); // min_total: minTotal
    }
    // #endregion

    // #region write-log
    @Intercepts(@Signature(type = Executor.class, method = "update",
            args = {MappedStatement.class, Object.class}))
    static class WriteLog implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object rows = invocation.proceed();
            log.info("{} rows changed", rows);
            return rows;
        }
    }
    // #endregion

    // #region slow-sql
    @Intercepts({
        @Signature(type = StatementHandler.class, method = "query",
                args = {Statement.class, ResultHandler.class}),
        @Signature(type = StatementHandler.class, method = "update",
                args = Statement.class)
    })
    static class SlowSql implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            var handler = (StatementHandler) invocation.getTarget();
            long start = System.nanoTime();
            try {
                return invocation.proceed();
            } finally {
                long millis = (System.nanoTime() - start) / 1_000_000;
                if (millis >= 200) {
                    log.warn("{} ms: {}", millis,
                            handler.getBoundSql().getSql());
                }
            }
        }
    }
    // #endregion
}
