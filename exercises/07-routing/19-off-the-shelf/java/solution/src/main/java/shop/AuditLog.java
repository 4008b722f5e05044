package shop;

import com.baomidou.dynamic.datasource.annotation.DS;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class AuditLog {
    private final JdbcTemplate jdbc;

    public AuditLog(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @DS("audit")
    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public void record(String event) {
        jdbc.update("INSERT INTO events VALUES (?)", event);
    }
}
