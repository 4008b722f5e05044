package beanlings.jpa;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.datasource.AbstractDataSource;

/** An in-memory database that notes what reaches its connections. */
final class Wire extends AbstractDataSource {
    private static final List<String> LOG = new ArrayList<>();

    static final String SETUP = """
        drop table if exists book; drop table if exists coupon;
        create table book (id integer primary key autoincrement, title text unique, written_by text,
          price integer, in_stock integer);
        create table coupon (code text primary key, percent integer);
        insert into coupon values ('A', 5);
        insert into book values (1, 'Emma', 'Austen', 900, 1), (2, 'Dracula', 'Stoker', 700, 0),
          (3, 'Persuasion', 'Austen', 500, 1), (4, 'Middlemarch', 'Eliot', 1200, 1),
          (5, '100% Emma', 'austen', 700, 0), (6, 'Beowulf', null, 300, 1), (7, 'Romola', 'Eliot', 800, 0);
        """;

    private final String name;
    private final String url;
    /** Keeps the database alive, and reads and writes it unnoted. */
    private final Connection keeper;

    Wire(String name) throws SQLException {
        this.name = name;
        url = "jdbc:sqlite:file:" + name + "?mode=memory&cache=shared";
        keeper = DriverManager.getConnection(url);
        execute(SETUP);
    }

    /** What has been noted since the last call. */
    static List<String> drain() {
        List<String> noted = List.copyOf(LOG);
        LOG.clear();
        return noted;
    }

    void execute(String sql) throws SQLException {
        try (Statement statement = keeper.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    static final String CONTENTS = """
        select (select group_concat(id || coalesce(written_by, '-') || price, ' ') from book)
          || ' / ' || coalesce((select group_concat(code || percent, ' ') from coupon), '')""";

    String contents() throws SQLException {
        try (Statement statement = keeper.createStatement(); ResultSet rows = statement.executeQuery(CONTENTS)) {
            return rows.getString(1);
        }
    }

    @Override
    public Connection getConnection() throws SQLException {
        Connection real = DriverManager.getConnection(url);
        LOG.add("open " + name);
        Class<?>[] types = {Connection.class};
        return (Connection) Proxy.newProxyInstance(getClass().getClassLoader(), types, (proxy, method, args) -> {
            switch (method.getName()) {
                case "prepareStatement" -> LOG.add((String) args[0]);
                case "commit", "rollback", "close" -> LOG.add(method.getName());
                case "setAutoCommit" -> {
                    if (args[0].equals(false)) LOG.add("begin");
                }
                case "setReadOnly" -> {
                    // sqlite-jdbc refuses to change the flag on an open connection.
                    if (args[0].equals(true)) LOG.add("read-only");
                    return null;
                }
                default -> { }
            }
            try {
                return method.invoke(real, args);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return getConnection();
    }
}
