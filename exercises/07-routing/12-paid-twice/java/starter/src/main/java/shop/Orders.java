package shop;

import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class Orders {
    private final JdbcTemplate jdbc;

    public Orders(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void place(String customer, int total) {
        String sql = "INSERT INTO orders (customer, total) VALUES (?, ?)";
        RoutingContext.using("master",
                () -> jdbc.update(sql, customer, total));
    }

    public List<Integer> totalsOf(String customer) {
        String sql = "SELECT total FROM orders WHERE customer = ?";
        return RoutingContext.using("replica",
                () -> jdbc.queryForList(sql, Integer.class, customer));
    }
}
