package beanlings.transactions;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.JdbcTemplateAutoConfiguration;
import org.springframework.boot.autoconfigure.transaction.TransactionAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/** A pool over a fresh SQLite database. SQLite allows one writer a file, so tables may lie in attached files. */
public final class Database implements AutoCloseable {
    @ImportAutoConfiguration({
        AopAutoConfiguration.class,
        DataSourceTransactionManagerAutoConfiguration.class,
        JdbcTemplateAutoConfiguration.class,
        TransactionAutoConfiguration.class
    })
    static class Boot {}

    private final Path folder = Files.createTempDirectory("beanlings-transactions");
    public final HikariDataSource pool = new HikariDataSource();

    public Database(List<String> attached) throws IOException {
        pool.setMinimumIdle(0);
        pool.setDataSource(new DriverManagerDataSource("jdbc:sqlite:" + folder.resolve("main.db")) {
            @Override
            public Connection getConnection() throws SQLException {
                Connection connection = super.getConnection();
                try (Statement statement = connection.createStatement()) {
                    for (String name : attached) {
                        statement.execute("ATTACH '" + folder.resolve(name + ".db") + "' AS " + name);
                        statement.execute("PRAGMA " + name + ".synchronous = OFF");
                    }
                }
                return connection;
            }
        });
    }

    /** The given beans and this pool, under Boot's own transaction set-up. */
    public AnnotationConfigApplicationContext start(Class<?>... beans) {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        context.registerBean("dataSource", DataSource.class, () -> pool, bean -> bean.setDestroyMethodName(""));
        context.register(beans);
        context.register(Boot.class);
        context.refresh();
        return context;
    }

    @Override
    public void close() throws IOException {
        pool.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
