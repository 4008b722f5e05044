package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
public class OrderRepository {
    private final JdbcTemplate jdbc;

    public OrderRepository(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void save(String customer, int total) {
        jdbc.update("INSERT INTO orders (customer, total) VALUES (?, ?)", customer, total);
    }

    public int countOf(String customer) {
        String sql = "SELECT count(*) FROM orders WHERE customer = ?";
        return jdbc.queryForObject(sql, Integer.class, customer);
    }
}
