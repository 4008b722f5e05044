package beanlings.jdbc;

import com.alibaba.druid.pool.DruidDataSource;
import java.sql.Connection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The facts behind the lesson's table of Druid's terms. The kit has no Druid. */
final class Druid {
    static Map<String, Object> record(String url) throws Exception {
        Map<String, Object> seen = new LinkedHashMap<>();
        try (DruidDataSource pool = new DruidDataSource()) {
            seen.put("maxActive", pool.getMaxActive());
            seen.put("minIdle", pool.getMinIdle());
            seen.put("maxWait", pool.getMaxWait());
            seen.put("removeAbandoned", pool.isRemoveAbandoned());
            pool.setUrl(url);
            pool.setTestWhileIdle(false);
            pool.setMaxActive(1);
            pool.setMaxWait(1000);
            pool.setRemoveAbandoned(true);
            pool.setRemoveAbandonedTimeoutMillis(1);
            Connection leaked = pool.getConnection();
            seen.put("active and pooling", List.of(pool.getActiveCount(), pool.getPoolingCount()));
            seen.put("a second connection", String.valueOf(Outcome.of(pool::getConnection)).split(":")[0]);
            pool.removeAbandoned();
            seen.put("an abandoned connection is closed", leaked.isClosed());
            seen.put("active afterwards", pool.getActiveCount());
        }
        return seen;
    }
}
