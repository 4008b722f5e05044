package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
public class Tables {
    private final JdbcTemplate jdbc;

    public Tables(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void insertPoints(String customer) {
        jdbc.update("INSERT INTO points VALUES (?, 10)", customer);
    }

    public boolean isMember(String customer) {
        String sql = "SELECT count(*) FROM members WHERE customer = ?";
        return jdbc.queryForObject(sql, Integer.class, customer) > 0;
    }

    public void insertOrder(String customer, String item) {
        jdbc.update("INSERT INTO orders (customer, item) VALUES (?, ?)", customer, item);
    }

    public void takeStock(String item) {
        String sql = "UPDATE stock SET available = available - 1 WHERE item = ? AND available > 0";
        if (jdbc.update(sql, item) == 0) {
            throw new SoldOutException(item);
        }
    }
}
