package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class History {
    private final JdbcTemplate jdbc;

    public History(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Db("archive")
    public int totalOf(int orderId) {
        return jdbc.queryForObject("SELECT total FROM orders WHERE id = ?", Integer.class, orderId);
    }
}
