package shop;

import java.time.LocalDate;
import java.util.List;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Repository;

@Repository
public class Orders {
    public record Order(long id, int total, String placedAt) {}

    private static final RowMapper<Order> ORDER = new DataClassRowMapper<>(Order.class);

    private final JdbcTemplate jdbc;

    public Orders(@Qualifier("ordersJdbc") JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public List<Order> history(String customer) {
        String sql = """
                SELECT id, total, placed_at FROM orders
                WHERE customer = lower(?) ORDER BY placed_at DESC""";
        return jdbc.query(sql, ORDER, customer);
    }

    public long takings(LocalDate day) {
        String sql = """
                SELECT coalesce(sum(total), 0) FROM orders
                WHERE placed_at >= ? AND placed_at < ?""";
        String next = day.plusDays(1).toString();
        return jdbc.queryForObject(sql, Long.class, day.toString(), next);
    }
}
