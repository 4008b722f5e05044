package shop;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;

public class MiniBatis {
    private final Map<String, String> statements = new HashMap<>();
    private final JdbcTemplate jdbc;

    public MiniBatis(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    // For the statements that a programmer writes by hand.
    public void addStatement(String id, String sql) {
        statements.put(id, sql);
    }

    public void inject(Class<?> mapper, TableInfo table) {}

    public <M> M getMapper(Class<M> mapper) {
        InvocationHandler handler = (proxy, method, args) -> {
            return null;
        };
        return mapper.cast(Proxy.newProxyInstance(
                mapper.getClassLoader(), new Class<?>[] {mapper}, handler));
    }
}
