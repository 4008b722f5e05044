package beanlings.mybatisplus.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import lombok.SneakyThrows;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** An SQLite database in memory, built from schema.sql and rows.sql in a folder of the class path. */
public final class Database {
    private static final ObjectMapper JSON = new ObjectMapper();

    public final StatementLog log = new StatementLog();
    public final DataSource dataSource;
    private final Connection connection;
    private final String seed;

    @SneakyThrows
    public Database(String folder) {
        connection = DriverManager.getConnection("jdbc:sqlite::memory:?date_class=text");
        dataSource = new SingleConnectionDataSource(log.watch(connection), true);
        seed = read(folder + "/rows.sql");
        run(read(folder + "/schema.sql"));
        reset();
    }

    public void reset() {
        tables().forEach(table -> run("DELETE FROM " + table));
        run(seed);
        log.take();
    }

    /** Every row, as its table's name and a JSON array. */
    @SneakyThrows
    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (String table : tables()) {
            for (List<Object> row : query("SELECT * FROM " + table + " ORDER BY rowid")) {
                rows.add(table + " " + JSON.writeValueAsString(Snapshot.of(row)));
            }
        }
        return rows;
    }

    @SneakyThrows
    public void run(String script) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    private List<String> tables() {
        return query("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name").stream()
                .map(row -> (String) row.get(0))
                .toList();
    }

    @SneakyThrows
    private List<List<Object>> query(String sql) {
        try (Statement statement = connection.createStatement();
                ResultSet results = statement.executeQuery(sql)) {
            List<List<Object>> rows = new ArrayList<>();
            while (results.next()) {
                List<Object> row = new ArrayList<>();
                for (int column = 1; column <= results.getMetaData().getColumnCount(); column++) {
                    row.add(results.getObject(column));
                }
                rows.add(row);
            }
            return rows;
        }
    }

    @SneakyThrows
    private static String read(String resource) {
        return new ClassPathResource(resource).getContentAsString(StandardCharsets.UTF_8);
    }
}
