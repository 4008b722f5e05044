package beanlings.mybatisplus.shop;

import beanlings.mybatisplus.shop.Shop.Coupon;
import com.baomidou.mybatisplus.core.toolkit.StringUtils;
import java.lang.reflect.Proxy;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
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

    interface Greeter {
        String greet(String name);
    }

    void echo() {
        // #region echo
        Greeter echo = (Greeter) Proxy.newProxyInstance(
                Greeter.class.getClassLoader(), new Class<?>[] {Greeter.class},
                (proxy, method, args) -> method.getName() + ": " + args[0]);
        echo.greet("Ada"); // "greet: Ada"
        // #endregion
    }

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
}
