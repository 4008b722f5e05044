package shop;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import javax.sql.DataSource;

public class Transactions {
    private final ThreadLocal<Connection> bound = new ThreadLocal<>();
    private final DataSource dataSource;

    public Transactions(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    public int update(String sql, Object... args) throws SQLException {
        Connection shared = bound.get();
        if (shared != null) {
            return execute(shared, sql, args);
        }
        try (Connection connection = dataSource.getConnection()) {
            return execute(connection, sql, args);
        }
    }

    public <T> T inTransaction(Callable<T> work) throws Exception {
        if (bound.get() != null) {
            return work.call();
        }
        try (Connection connection = dataSource.getConnection()) {
            connection.setAutoCommit(false);
            bound.set(connection);
            try {
                T result = work.call();
                connection.commit();
                return result;
            } catch (Throwable thrown) {
                connection.rollback();
                throw thrown;
            } finally {
                bound.remove();
            }
        }
    }

    private static int execute(Connection connection, String sql, Object[] args)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < args.length; index++) {
                statement.setObject(index + 1, args[index]);
            }
            return statement.executeUpdate();
        }
    }
}
