package shop;

import java.util.List;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Archiver {
    private final JdbcTemplate archive;

    public Archiver(@Qualifier("archive") DataSource dataSource) {
        this.archive = new JdbcTemplate(dataSource);
    }

    @Transactional("archiveTransactions")
    public void store(String customer, List<Integer> totals) {
        String sql = "INSERT INTO orders (customer, total) VALUES (?, ?)";
        for (int total : totals) {
            archive.update(sql, customer, total);
        }
    }
}
