package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Report {
    private final JdbcTemplate jdbc;

    public Report(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Db("replica")
    @Transactional(readOnly = true)
    public String summary() {
        Integer count = jdbc.queryForObject("SELECT count(*) FROM orders", Integer.class);
        Integer sum = jdbc.queryForObject("SELECT sum(total) FROM orders", Integer.class);
        return count + " orders, " + sum + " in all";
    }
}
