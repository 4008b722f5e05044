package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Books {
    private final JdbcTemplate jdbc;

    public Books(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional
    public void recordAttempt(String customer, String item) {
        jdbc.update("INSERT INTO attempts VALUES (?, ?)", customer, item);
    }

    @Transactional
    public void recordSale(String item) {
        jdbc.update("INSERT INTO sales VALUES (?)", item);
    }
}
