package beanlings.transactions.lessons;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Callable;
import javax.sql.DataSource;

final class HandMadeManager {
    private final DataSource dataSource;

    HandMadeManager(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    // #region manager
    private final ThreadLocal<Connection> bound = new ThreadLocal<>();

    <T> T inTransaction(Callable<T> work) throws Exception {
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
    // #endregion

    int update(String sql) throws SQLException {
        try (Statement statement = bound.get().createStatement()) {
            return statement.executeUpdate(sql);
        }
    }

    // #region jdbc
    void byHand(String first, String second) throws SQLException {
        try (Connection connection = dataSource.getConnection()) {
            connection.setAutoCommit(false);
            try (Statement statement = connection.createStatement()) {
                statement.executeUpdate(first);
                statement.executeUpdate(second);
                connection.commit();
            } catch (SQLException e) {
                connection.rollback();
                throw e;
            }
        }
    }
    // #endregion
}
