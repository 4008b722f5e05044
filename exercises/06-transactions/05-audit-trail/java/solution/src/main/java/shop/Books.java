package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Books {
    private final JdbcTemplate jdbc;

    public Books(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public void recordAttempt(String customer, String item) {
        jdbc.update("INSERT INTO attempts VALUES (?, ?)", customer, item);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void recordSale(String item) {
        jdbc.update("INSERT INTO sales VALUES (?)", item);
    }
}
