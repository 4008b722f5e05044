package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

@Component
public class Auditor {
    private final JdbcTemplate jdbc;

    public Auditor(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }
}
