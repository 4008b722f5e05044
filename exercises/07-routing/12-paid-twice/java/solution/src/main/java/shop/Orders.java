package shop;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class Orders {
    private static final long MAX_LAG_MILLIS = 2000;

    private final Map<String, Long> lastWrite = new ConcurrentHashMap<>();
    private final JdbcTemplate jdbc;

    public Orders(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void place(String customer, int total) {
        String sql = "INSERT INTO orders (customer, total) VALUES (?, ?)";
        RoutingContext.using("master",
                () -> jdbc.update(sql, customer, total));
        lastWrite.put(customer, System.currentTimeMillis());
    }

    public List<Integer> totalsOf(String customer) {
        Long wroteAt = lastWrite.get(customer);
        boolean isRecent = wroteAt != null
                && System.currentTimeMillis() - wroteAt < MAX_LAG_MILLIS;
        String sql = "SELECT total FROM orders WHERE customer = ?";
        return RoutingContext.using(isRecent ? "master" : "replica",
                () -> jdbc.queryForList(sql, Integer.class, customer));
    }
}
