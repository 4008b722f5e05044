package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
public class Warehouse {
    private final JdbcTemplate jdbc;

    public Warehouse(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void fill(String customer, String item) {
        if (item.isEmpty()) {
            throw new IllegalArgumentException("The file is damaged");
        }
        jdbc.update("INSERT INTO orders (customer, item) VALUES (?, ?)", customer, item);
        String sql = "UPDATE stock SET available = available - 1 WHERE item = ? AND available > 0";
        if (jdbc.update(sql, item) == 0) {
            throw new SoldOutException(item);
        }
    }
}
