package shop;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.jdbc.core.JdbcTemplate;

public class TenantPools {
    private static final long IDLE_MILLIS = 10 * 60 * 1000;

    private record Entry(HikariDataSource pool, long lastUsed) {}

    private final Map<String, Entry> open = new ConcurrentHashMap<>();
    private final JdbcTemplate catalog;

    public TenantPools(JdbcTemplate catalog) {
        this.catalog = catalog;
    }

    public HikariDataSource poolOf(String tenant) {
        return newPool(tenant);
    }

    public void sweep() {}

    private HikariDataSource newPool(String tenant) {
        String sql = "SELECT url FROM tenants WHERE name = ?";
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(catalog.queryForObject(sql, String.class, tenant));
        return pool;
    }
}
