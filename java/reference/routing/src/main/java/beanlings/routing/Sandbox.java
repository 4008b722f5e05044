package beanlings.routing;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.util.FileSystemUtils;

/** SQLite files that each know their own name. As in the kit, a locked file is never waited for. */
public final class Sandbox implements AutoCloseable {
    public static final String WHO = "SELECT name FROM whoami";

    private final Path folder = Files.createTempDirectory("beanlings-routing");
    private final Map<String, HikariDataSource> pools = new TreeMap<>();

    Sandbox() throws IOException {
        for (String name : List.of("master", "replica_1", "replica_2", "archive")) {
            HikariDataSource pool = new HikariDataSource();
            pool.setJdbcUrl(url(name));
            pool.setMinimumIdle(0);
            pools.put(name, pool);
            JdbcTemplate jdbc = new JdbcTemplate(pool);
            jdbc.execute("CREATE TABLE whoami (name TEXT)");
            jdbc.execute("CREATE TABLE marks (mark INTEGER)");
            jdbc.update("INSERT INTO whoami VALUES (?)", name);
        }
    }

    public String url(String name) {
        return "jdbc:sqlite:" + folder.resolve(name + ".db") + "?journal_mode=WAL&busy_timeout=0&synchronous=OFF";
    }

    public DataSource database(String name) {
        return new DelegatingDataSource(pools.get(name));
    }

    /** The committed marks of each database that has any. They are then removed. */
    public Map<String, List<Integer>> takeMarks() {
        Map<String, List<Integer>> marks = new TreeMap<>();
        pools.forEach((name, pool) -> {
            JdbcTemplate jdbc = new JdbcTemplate(pool);
            marks.put(name, jdbc.queryForList("SELECT mark FROM marks ORDER BY mark", Integer.class));
            jdbc.update("DELETE FROM marks");
        });
        marks.values().removeIf(List::isEmpty);
        return marks;
    }

    /** An application with dynamic-datasource on the class path but switched off. */
    public SpringApplicationBuilder application(Class<?>... sources) {
        return quiet(sources).properties("spring.datasource.dynamic.enabled=false");
    }

    public SpringApplicationBuilder dynamicApplication(boolean strict, Class<?>... sources) {
        SpringApplicationBuilder builder = quiet(sources).properties("spring.datasource.dynamic.strict=" + strict);
        pools.keySet().forEach(name ->
                builder.properties("spring.datasource.dynamic.datasource." + name + ".url=" + url(name)));
        return builder;
    }

    private SpringApplicationBuilder quiet(Class<?>... sources) {
        return new SpringApplicationBuilder(sources)
                .web(WebApplicationType.NONE)
                .initializers(context -> context.getBeanFactory().registerSingleton("sandbox", this))
                .properties("spring.main.banner-mode=off", "logging.level.root=off")
                .properties("mybatis-plus.global-config.banner=false");
    }

    /** The value, or the exception's simple name and message. */
    static Object outcome(Callable<?> action) {
        try {
            return action.call();
        } catch (Exception e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        }
    }

    @Override
    public void close() throws IOException {
        pools.values().forEach(HikariDataSource::close);
        FileSystemUtils.deleteRecursively(folder);
    }
}
