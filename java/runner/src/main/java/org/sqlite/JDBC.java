package org.sqlite;

import beanlings.runner.jdbc.TracedConnection;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;

/**
 * Stands before sqlite-jdbc's class of this name on the class path, since pools make their driver by that name. A URL
 * names a database of the check's sandbox, never a path.
 */
public class JDBC implements Driver {
    public static final String PREFIX = "jdbc:sqlite:";

    static {
        try {
            DriverManager.registerDriver(new JDBC());
        } catch (SQLException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    public static boolean isValidURL(String url) {
        return url != null && url.startsWith(PREFIX);
    }

    /** What SQLiteDataSource calls. It needs the driver's own class, which cannot be traced. */
    public static SQLiteConnection createConnection(String url, Properties properties) throws SQLException {
        throw new SQLFeatureNotSupportedException("The sandbox is reached by its URL: use a pool, or DriverManager.");
    }

    @Override
    public Connection connect(String url, Properties properties) throws SQLException {
        return isValidURL(url) ? TracedConnection.open(url) : null;
    }

    @Override
    public boolean acceptsURL(String url) {
        return isValidURL(url);
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, Properties properties) {
        return new DriverPropertyInfo[0];
    }

    @Override
    public int getMajorVersion() {
        return SQLiteJDBCLoader.getMajorVersion();
    }

    @Override
    public int getMinorVersion() {
        return SQLiteJDBCLoader.getMinorVersion();
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() {
        return Logger.getLogger("org.sqlite");
    }
}
