package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
public class ProductRepository {
    private final JdbcTemplate jdbc;

    public ProductRepository(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public int priceOf(String sku) {
        String sql = "SELECT price FROM products WHERE sku = ?";
        return jdbc.queryForObject(sql, Integer.class, sku);
    }
}
