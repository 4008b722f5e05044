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
        return RoutingContext.using(checked(user, tenant),
                () -> jdbc.queryForObject("SELECT sum(total) FROM orders", Integer.class));
    }

    public List<Integer> exportTotals(User user, Map<String, String> headers)
            throws InterruptedException, ExecutionException {
        String tenant = checked(user, headers.get("X-Tenant"));
        Future<List<Integer>> export =
                pool.submit(() -> RoutingContext.using(tenant, this::totals));
        return export.get();
    }

    private List<Integer> totals() {
        return jdbc.queryForList("SELECT total FROM orders", Integer.class);
    }

    private static String checked(User user, String tenant) {
        if (tenant == null || !user.tenants().contains(tenant)) {
            throw new AccessDeniedException(user.name() + " does not work for this tenant");
        }
        return tenant;
    }
}
