package shop;

import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Checkout {
    private final JdbcTemplate jdbc;

    public Checkout(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional
    public void placeAll(String customer, List<Integer> totals) {
        for (int total : totals) {
            jdbc.update("INSERT INTO orders (customer, total) VALUES (?, ?)", customer, total);
        }
    }
}
