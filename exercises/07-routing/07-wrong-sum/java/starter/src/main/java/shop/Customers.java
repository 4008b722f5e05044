package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class Customers {
    private final JdbcTemplate jdbc;

    public Customers(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Db("crm")
    public String nameOf(String customer) {
        String sql = "SELECT name FROM customers WHERE id = ?";
        return jdbc.queryForObject(sql, String.class, customer);
    }
}
