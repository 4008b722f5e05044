package shop;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.springframework.jdbc.core.JdbcTemplate;

public class Reports {
    private final JdbcTemplate jdbc;
    private final ExecutorService pool;

    public Reports(JdbcTemplate jdbc, ExecutorService pool) {
        this.jdbc = jdbc;
        this.pool = pool;
    }

    public int revenue(User user, String tenant) {
        return RoutingContext.using(tenant,
                () -> jdbc.queryForObject("SELECT sum(total) FROM orders", Integer.class));
    }

    public List<Integer> exportTotals(User user, Map<String, String> headers)
            throws InterruptedException, ExecutionException {
        String tenant = headers.getOrDefault("X-Tenant", "demo");
        Future<List<Integer>> export =
                RoutingContext.using(tenant, () -> pool.submit(this::totals));
        return export.get();
    }

    private List<Integer> totals() {
        return jdbc.queryForList("SELECT total FROM orders", Integer.class);
    }
}
