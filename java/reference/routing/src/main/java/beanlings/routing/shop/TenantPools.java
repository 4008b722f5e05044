package beanlings.routing.shop;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

final class TenantPools {
    private final JdbcTemplate catalog;

    TenantPools(JdbcTemplate catalog) {
        this.catalog = catalog;
    }

    // #region lazy
    private final Map<String, HikariDataSource> pools =
            new ConcurrentHashMap<>();

    DataSource poolOf(String tenant) {
        return pools.computeIfAbsent(tenant, name -> {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl(catalog.queryForObject(
                    "SELECT url FROM tenants WHERE name = ?",
                    String.class, name));
            return pool;
        });
    }

    void evict(String tenant) {
        HikariDataSource pool = pools.remove(tenant);
        if (pool != null) pool.close();
    }
    // #endregion
}
