package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
public class StockRepository {
    private final JdbcTemplate jdbc;

    public StockRepository(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void take(String item) {
        String sql = "UPDATE stock SET available = available - 1 WHERE item = ? AND available > 0";
        if (jdbc.update(sql, item) == 0) {
            throw new SoldOutException(item);
        }
    }
}
