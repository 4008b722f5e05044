package beanlings.mybatisplus.bench;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Notes what reaches the JDBC driver. A statement that the driver refuses to prepare has no parameters. */
public final class StatementLog {
    public record Sent(String sql, List<Object> params) {}

    private final List<Sent> sent = new ArrayList<>();

    public List<Sent> take() {
        List<Sent> taken = List.copyOf(sent);
        sent.clear();
        return taken;
    }

    Connection watch(Connection connection) {
        return proxy(Connection.class, (self, method, args) -> {
            if (!method.getName().equals("prepareStatement")) {
                return invoke(connection, method, args);
            }
            String sql = ((String) args[0]).strip().replaceAll("\\s+", " ");
            try {
                return watch((PreparedStatement) invoke(connection, method, args), sql);
            } catch (SQLException refused) {
                sent.add(new Sent(sql, null));
                throw refused;
            }
        });
    }

    private PreparedStatement watch(PreparedStatement statement, String sql) {
        Map<Integer, Object> bound = new TreeMap<>();
        return proxy(PreparedStatement.class, (self, method, args) -> {
            String name = method.getName();
            if (name.startsWith("set") && args.length >= 2) {
                bound.put((Integer) args[0], name.equals("setNull") ? null : Snapshot.of(args[1]));
            }
            if (name.equals("execute") || name.equals("addBatch")) {
                sent.add(new Sent(sql, new ArrayList<>(bound.values())));
            }
            return invoke(statement, method, args);
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object invoke(Object target, Method method, Object[] args) throws Throwable {
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
