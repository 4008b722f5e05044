package shop;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.util.List;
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
        long now = System.currentTimeMillis();
        return open.compute(tenant, (name, known) -> known == null
                ? new Entry(newPool(name), now)
                : new Entry(known.pool(), now)).pool();
    }

    public void sweep() {
        List<String> names = catalog.queryForList(
                "SELECT name FROM tenants", String.class);
        long now = System.currentTimeMillis();
        open.forEach((name, entry) -> {
            boolean isWanted = names.contains(name)
                    && now - entry.lastUsed() < IDLE_MILLIS;
            if (!isWanted && !isBusy(entry.pool())) {
                open.remove(name);
                entry.pool().close();
            }
        });
    }

    private static boolean isBusy(HikariDataSource pool) {
        HikariPoolMXBean counts = pool.getHikariPoolMXBean();
        return counts != null && counts.getActiveConnections() > 0;
    }

    private HikariDataSource newPool(String tenant) {
        String sql = "SELECT url FROM tenants WHERE name = ?";
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(catalog.queryForObject(sql, String.class, tenant));
        return pool;
    }
}
