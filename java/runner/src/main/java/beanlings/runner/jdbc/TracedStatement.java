package beanlings.runner.jdbc;

import java.lang.reflect.Method;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteUpdateListener;

/** Tells the sandbox of each statement, with its parameters and the number of its rows. */
final class TracedStatement extends Spy {
    private static final Pattern WRITES = Pattern.compile("(?is).*\\b(insert|update|delete|replace)\\b(?!\\s*\\().*");
    private static final Pattern RETURNS = Pattern.compile("(?i)\\breturning\\b");

    private final Statement target;
    private final TracedConnection connection;
    private final String preparedSql;
    private final Map<Integer, Binding> bindings = new TreeMap<>();
    private final List<Batched> batch = new ArrayList<>();
    private final List<Long> keysOfBatch = new ArrayList<>();

    private record Binding(Method setter, Object[] args) {
        /** As sqlite-jdbc stores it. */
        Object value() {
            Object value = setter.getName().equals("setNull") ? null : args[1];
            if (value instanceof Date date) {
                return date.getTime();
            }
            return value == null || value instanceof Number || value instanceof Boolean ? value : value.toString();
        }
    }

    private record Batched(String sql, Map<Integer, Binding> bindings) {}

    private interface Execution {
        Object run() throws SQLException;
    }

    TracedStatement(Statement target, TracedConnection connection, String preparedSql) {
        super(target);
        this.target = target;
        this.connection = connection;
        this.preparedSql = preparedSql;
    }

    @Override
    Object intercept(Method method, Object[] args) throws SQLException {
        String name = method.getName();
        String sql = args != null && args[0] instanceof String text ? text : preparedSql;
        if (name.startsWith("set") && args != null && args.length > 1 && args[0] instanceof Integer index) {
            bindings.put(index, new Binding(method, args));
        }
        switch (name) {
            case "execute", "executeQuery", "executeUpdate", "executeLargeUpdate":
                keysOfBatch.clear();
                return traced(sql, () -> proceed(method, args));
            case "addBatch":
                return batch.add(new Batched(sql, Map.copyOf(bindings)));
            case "clearBatch":
                batch.clear();
                return null;
            case "executeBatch":
                return executeBatch();
            case "executeLargeBatch":
                return Arrays.stream(executeBatch()).asLongStream().toArray();
            case "getGeneratedKeys":
                return keysOfBatch.isEmpty() ? proceed(method, args) : keysOfBatch();
            default:
                return proceed(method, args);
        }
    }

    private Object traced(String sql, Execution execution) throws SQLException {
        List<Object> values = bindings.values().stream().map(Binding::value).toList();
        connection.ask("start", Object.class, sql, values);
        boolean isQuery;
        Object result;
        int rows;
        try {
            AtomicInteger changed = new AtomicInteger();
            result = RETURNS.matcher(sql).find() ? counting(changed, execution) : execution.run();
            ResultSet found = Boolean.TRUE.equals(result) ? target.getResultSet() : null;
            found = result instanceof ResultSet direct ? direct : found;
            rows = result instanceof Number count
                    ? count.intValue()
                    : Math.max(0, found == null ? target.getUpdateCount() : 0);
            isQuery = found != null && !WRITES.matcher(sql.replaceAll("'[^']*'|(?i)for update", "")).matches();
            if (isQuery) {
                // The trace needs the count now, and the caller may never read to the end. A query can run twice.
                rows = countRows(found);
                result = execution.run();
            } else if (found != null) {
                rows = changed.get();
            }
        } catch (SQLException e) {
            throw connection.failed(e);
        }
        connection.tell("succeed", rows);
        if (isQuery) {
            connection.awaitAnswer(sql, values);
        }
        return result;
    }

    /** A write with RETURNING has no update count, and cannot run twice. */
    private Object counting(AtomicInteger changed, Execution execution) throws SQLException {
        SQLiteConnection sqlite = connection.target().unwrap(SQLiteConnection.class);
        SQLiteUpdateListener counter = (type, database, table, row) -> changed.incrementAndGet();
        sqlite.addUpdateListener(counter);
        try {
            return execution.run();
        } finally {
            sqlite.removeUpdateListener(counter);
        }
    }

    private static int countRows(ResultSet found) throws SQLException {
        int rows = 0;
        while (found.next()) {
            rows++;
        }
        return rows;
    }

    /** One by one, as the driver does too, so that the trace shows which of them failed. */
    private int[] executeBatch() throws SQLException {
        List<Batched> rows = List.copyOf(batch);
        batch.clear();
        keysOfBatch.clear();
        int[] counts = new int[rows.size()];
        for (int index = 0; index < counts.length; index++) {
            Batched row = rows.get(index);
            bindings.putAll(row.bindings());
            for (Binding binding : row.bindings().values()) {
                proceed(binding.setter(), binding.args());
            }
            counts[index] = (Integer) traced(row.sql(), () ->
                    target instanceof PreparedStatement prepared
                            ? prepared.executeUpdate()
                            : target.executeUpdate(row.sql()));
            try (ResultSet key = target.getGeneratedKeys()) {
                if (key.next()) {
                    keysOfBatch.add(key.getLong(1));
                }
            }
        }
        return counts;
    }

    /** A key for each row, as MySQL's driver gives them. */
    private ResultSet keysOfBatch() throws SQLException {
        String rows = keysOfBatch.stream().map(key -> "(" + key + ")").collect(Collectors.joining(", "));
        Statement select = connection.target().createStatement();
        select.closeOnCompletion();
        return select.executeQuery("SELECT column1 AS \"last_insert_rowid()\" FROM (VALUES " + rows + ")");
    }
}
