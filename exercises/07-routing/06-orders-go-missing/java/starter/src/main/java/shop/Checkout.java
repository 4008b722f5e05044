package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class Checkout {
    private final JdbcTemplate jdbc;

    public Checkout(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void place(String customer, int total) {
        jdbc.update("INSERT INTO orders (customer, total) VALUES (?, ?)", customer, total);
    }
}
