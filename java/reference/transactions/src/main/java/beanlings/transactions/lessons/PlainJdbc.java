package beanlings.transactions.lessons;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

record PlainJdbc(DataSource dataSource) {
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

    static void keepOnThread(Connection connection) {
        // #region thread-local
        ThreadLocal<Connection> current = new ThreadLocal<>();
        current.set(connection); // for this thread only
        current.get();           // null on a thread that has set nothing
        current.remove();
        // #endregion
    }
}
