package shop;

import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A table's name cannot be a parameter. Pasting it in is safe only because shardOf makes it from a
 * number.
 */
public class Orders {
    private final JdbcTemplate jdbc;

    public Orders(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void place(String customer, int total) {
        Shard shard = Sharding.shardOf(customer);
        String sql = "INSERT INTO " + shard.table() + " VALUES (?, ?)";
        RoutingContext.using(shard.database(), () -> jdbc.update(sql, customer, total));
    }

    public List<Integer> totalsOf(String customer) {
        Shard shard = Sharding.shardOf(customer);
        String sql = "SELECT total FROM " + shard.table() + " WHERE customer = ?";
        return RoutingContext.using(shard.database(),
                () -> jdbc.queryForList(sql, Integer.class, customer));
    }
}
