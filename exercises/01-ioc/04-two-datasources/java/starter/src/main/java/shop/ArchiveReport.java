package shop;

import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class ArchiveReport {
    private final DataSource source;

    public ArchiveReport(DataSource source) {
        this.source = source;
    }

    public long revenue() {
        JdbcTemplate jdbc = new JdbcTemplate(source);
        return jdbc.queryForObject("SELECT sum(total) FROM orders", Long.class);
    }
}
