package library;

import java.sql.Connection;
import java.sql.SQLException;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Pretend that this class lies in a jar: you can use it, but not change it. */
public class ConnectionPool extends DriverManagerDataSource {
    private int lent;
    private boolean closed;

    public ConnectionPool(String url) {
        super(url);
    }

    @Override
    public Connection getConnection() throws SQLException {
        lent++;
        return super.getConnection();
    }

    public int getLent() {
        return lent;
    }

    public boolean isClosed() {
        return closed;
    }

    public void close() {
        closed = true;
    }
}
