package shop;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.apache.ibatis.binding.BindingException;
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

    public void inject(Class<?> mapper, TableInfo table) {
        String prefix = mapper.getSimpleName() + ".";
        String columns = String.join(", ", table.columns());
        String byKey = " FROM " + table.name() + " WHERE " + table.key() + " = ?";
        statements.putIfAbsent(prefix + "selectById", "SELECT " + columns + byKey);
        statements.putIfAbsent(prefix + "deleteById", "DELETE" + byKey);
    }

    public <M> M getMapper(Class<M> mapper) {
        InvocationHandler handler = (proxy, method, args) -> {
            String id = mapper.getSimpleName() + "." + method.getName();
            String sql = statements.get(id);
            if (sql == null) {
                throw new BindingException(
                        "Invalid bound statement (not found): " + id);
            }
            if (sql.startsWith("SELECT")) {
                return jdbc.queryForList(sql, args);
            }
            return jdbc.update(sql, args);
        };
        return mapper.cast(Proxy.newProxyInstance(
                mapper.getClassLoader(), new Class<?>[] {mapper}, handler));
    }
}
