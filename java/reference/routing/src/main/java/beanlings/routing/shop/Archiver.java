package beanlings.routing.shop;

import java.util.List;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Archiver {
    private final JdbcTemplate archive;

    Archiver(@Qualifier("archive") DataSource archive) {
        this.archive = new JdbcTemplate(archive);
    }

    // #region store
    @Transactional("archiveTransactions")
    public void store(List<Long> orderIds) {
        for (long id : orderIds) {
            archive.update("INSERT INTO old_orders (id) VALUES (?)", id);
        }
    }
    // #endregion
}
