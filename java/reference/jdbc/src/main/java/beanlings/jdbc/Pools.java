package beanlings.jdbc;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.sql.Connection;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/** The life of one Hikari pool of two connections. */
final class Pools {
    static Map<String, Object> record(String url) throws Exception {
        Map<String, Object> seen = new LinkedHashMap<>();
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setPoolName("shop");
        pool.setMaximumPoolSize(2);
        pool.setMinimumIdle(0);
        pool.setConnectionTimeout(1000);
        pool.setLeakDetectionThreshold(2000);
        JdbcTemplate jdbc = new JdbcTemplate(pool);
        seen.put("started before first use", pool.getHikariPoolMXBean() != null);

        Connection first = pool.getConnection();
        seen.put("one out", statistics(pool));
        seen.put("changing the url", Outcome.of(() -> {
            pool.setJdbcUrl(url);
            return "allowed";
        }));
        first.setAutoCommit(false);
        first.prepareStatement("DELETE FROM users").executeUpdate();
        first.close();
        seen.put("one back", statistics(pool));
        seen.put("uncommitted work is undone", jdbc.queryForObject("SELECT count(*) FROM users", Integer.class) > 0);
        seen.put("using a returned connection", Outcome.of(() -> first.prepareStatement("SELECT 1")));

        ListAppender<ILoggingEvent> warnings = leakWarnings();
        Connection leaked = pool.getConnection();
        seen.put("auto-commit is on again", leaked.getAutoCommit());
        Connection other = pool.getConnection();
        seen.put("a third connection", Outcome.of(pool::getConnection));
        seen.put("a query meanwhile", Outcome.of(() -> jdbc.queryForList("SELECT 1")));
        for (int waited = 0; warnings.list.size() < 2 && waited < 200; waited++) {
            Thread.sleep(100);
        }
        seen.put("leak reports", warnings.list.size());
        seen.put("after the reports", statistics(pool));
        other.close();

        pool.close();
        seen.put("after close", Outcome.of(pool::getConnection));
        seen.put("a lent connection still works", Outcome.of(() -> leaked.prepareStatement("SELECT 1")) instanceof Statement);
        return seen;
    }

    private static List<Integer> statistics(HikariDataSource pool) {
        HikariPoolMXBean bean = pool.getHikariPoolMXBean();
        return List.of(bean.getActiveConnections(), bean.getIdleConnections(), bean.getTotalConnections());
    }

    private static ListAppender<ILoggingEvent> leakWarnings() {
        ListAppender<ILoggingEvent> appender = new ListAppender<>();
        appender.start();
        Logger logger = (Logger) LoggerFactory.getLogger("com.zaxxer.hikari.pool.ProxyLeakTask");
        logger.setLevel(Level.WARN);
        logger.setAdditive(false);
        logger.addAppender(appender);
        return appender;
    }
}
