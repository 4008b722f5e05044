package shop;

import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Checkout {
    private final JdbcTemplate jdbc;
    private final AuditLog audit;

    public Checkout(JdbcTemplate jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    @Transactional
    public void placeAll(String customer, List<Integer> totals) {
        audit.record("checkout by " + customer);
        for (int total : totals) {
            jdbc.update("INSERT INTO orders (customer, total) VALUES (?, ?)", customer, total);
        }
    }
}
