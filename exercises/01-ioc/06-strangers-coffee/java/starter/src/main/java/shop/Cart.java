package shop;

import org.springframework.context.annotation.Scope;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

@Component
@Scope("prototype")
public class Cart {
    private final JdbcTemplate jdbc;
    private int cents;

    public Cart(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void add(String sku) {
        String sql = "SELECT price FROM products WHERE sku = ?";
        cents += jdbc.queryForObject(sql, Integer.class, sku);
    }

    public int total() {
        return cents;
    }
}
