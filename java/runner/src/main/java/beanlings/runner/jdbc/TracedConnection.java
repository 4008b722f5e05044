package beanlings.runner.jdbc;

import beanlings.runner.Bridge;
import beanlings.runner.Run;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.sqlite.SQLiteException;
import org.sqlite.jdbc4.JDBC4Connection;

/**
 * A connection of sqlite-jdbc on one of the sandbox's files. The sandbox hears of each step first, so that its trace,
 * its replicas and its injected failures serve both languages.
 */
public final class TracedConnection extends Spy {
    private final Bridge bridge = Run.current().bridge();
    private final Connection target;
    private final Session session;
    private final List<Savepoint> savepoints = new ArrayList<>();
    private boolean isReadOnly;

    /** @param attached the path of each further file, by its schema name */
    record Session(int id, String name, String path, Map<String, String> attached, boolean isReplica) {}

    private TracedConnection(Connection target, Session session) {
        super(target);
        this.target = target;
        this.session = session;
    }

    public static Connection open(String url) throws SQLException {
        Session session = Run.current().bridge().ask("connect", Session.class, url);
        String options = url.contains("?") ? url.substring(url.indexOf('?')) : "";
        Properties pragmas = new Properties();
        pragmas.setProperty("synchronous", "OFF");
        if (!options.contains("busy_timeout") && !Run.current().isLive()) {
            // One thread of a check runs at a time, so nobody could release a lock.
            pragmas.setProperty("busy_timeout", "0");
        }
        Connection real = new JDBC4Connection(url, session.path() + options, pragmas);
        Run.current().closeAfterRun(real);
        TracedConnection traced = new TracedConnection(real, session);
        traced.prepare();
        return traced.as(Connection.class);
    }

    /** Asks the sandbox's twin of this connection, which throws if the step is to fail. */
    <T> T ask(String step, Class<T> resultType, Object... args) throws SQLException {
        return bridge.ask("connection", resultType, session.id(), step, args);
    }

    void tell(String step, Object... args) {
        bridge.tell("connection", session.id(), step, args);
    }

    /** A database across a network answers later than a file does. That is when a server's requests overtake. */
    void awaitAnswer(String sql, List<Object> values) {
        if (Run.current().isLive()) {
            try {
                Thread.sleep(bridge.ask("read-latency", Long.class, session.name(), sql, values));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    Connection target() {
        return target;
    }

    @Override
    Object intercept(Method method, Object[] args) throws SQLException {
        return switch (method.getName()) {
            case "setAutoCommit", "commit" -> commitAware(method, args);
            case "rollback", "releaseSavepoint" -> {
                ask(method.getName(), Object.class, args == null ? null : savepoints.indexOf(args[0]));
                yield proceed(method, args);
            }
            case "setSavepoint" -> {
                ask("setSavepoint", Object.class);
                savepoints.add((Savepoint) proceed(method, args));
                yield savepoints.get(savepoints.size() - 1);
            }
            case "setReadOnly" -> setReadOnly((Boolean) args[0]);
            case "isReadOnly" -> isReadOnly;
            case "getCatalog" -> session.name();
            case "close", "abort" -> close();
            case "clearWarnings" -> returnToPool();
            case "createStatement", "prepareStatement" -> statement(method, args);
            default -> proceed(method, args);
        };
    }

    private void prepare() throws SQLException {
        for (Map.Entry<String, String> file : session.attached().entrySet()) {
            try (PreparedStatement attach = target.prepareStatement("ATTACH ? AS \"" + file.getKey() + "\"")) {
                attach.setString(1, file.getValue());
                attach.execute();
            }
            execute("PRAGMA \"" + file.getKey() + "\".synchronous = OFF");
        }
        execute("PRAGMA query_only = " + session.isReplica());
    }

    /** A commit that the sandbox fails loses its work. */
    private Object commitAware(Method method, Object[] args) throws SQLException {
        try {
            ask(method.getName(), Object.class, args == null ? null : args[0]);
        } catch (SQLException e) {
            if (!target.isClosed() && !target.getAutoCommit()) {
                target.rollback();
            }
            throw e;
        }
        return proceed(method, args);
    }

    /** sqlite-jdbc cannot change this on an open connection. A server's driver can, and then refuses writes. */
    private Object setReadOnly(boolean readOnly) throws SQLException {
        isReadOnly = readOnly;
        execute("PRAGMA query_only = " + (readOnly || session.isReplica()));
        return null;
    }

    private Object close() throws SQLException {
        if (!target.isClosed()) {
            target.close();
            Run.ifCurrent(run -> bridge.ask("connection", Object.class, session.id(), "close", List.of()));
        }
        return null;
    }

    /** A pool's last word to a connection that has come back. */
    private Object returnToPool() {
        Run.ifCurrent(run -> tell("returned"));
        return null;
    }

    private Object statement(Method method, Object[] args) throws SQLException {
        String sql = args != null && args[0] instanceof String text ? text : null;
        Statement statement;
        try {
            statement = (Statement) proceed(method, args);
        } catch (SQLiteException e) {
            // SQLite finds a wrong name while preparing. The trace should show the statement all the same.
            ask("start", Object.class, sql, List.of());
            throw failed(e);
        }
        return new TracedStatement(statement, this, sql).as(method.getReturnType());
    }

    /** The driver's exception, with the sandbox's explanation and SQLState. */
    SQLException failed(SQLException error) throws SQLException {
        return ask("fail", SQLException.class, error.getMessage());
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = target.createStatement()) {
            statement.execute(sql);
        }
    }
}
