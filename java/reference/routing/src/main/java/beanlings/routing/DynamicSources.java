package beanlings.routing;

import com.baomidou.dynamic.datasource.DynamicRoutingDataSource;
import com.baomidou.dynamic.datasource.annotation.DSTransactional;
import com.baomidou.dynamic.datasource.toolkit.DynamicDataSourceContextHolder;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** dynamic-datasource: groups, sources that come and go, and a commit that fails under @DSTransactional. */
final class DynamicSources {
    @EnableAutoConfiguration
    @Import(Writer.class)
    static class Application {}

    static class Writer {
        @DSTransactional
        public void writeTo(JdbcTemplate jdbc, String... keys) {
            for (String key : keys) {
                under(key, () -> jdbc.update("INSERT INTO marks VALUES (1)"));
            }
        }
    }

    static Map<String, Object> record(Sandbox sandbox) {
        Map<String, Object> seen = new LinkedHashMap<>();
        try (ConfigurableApplicationContext context = sandbox.dynamicApplication(true, Application.class).run()) {
            DynamicRoutingDataSource router = context.getBean(DynamicRoutingDataSource.class);
            JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
            Function<String, Object> who = key -> under(key, () -> jdbc.queryForObject(Sandbox.WHO, String.class));
            seen.put("a group", Stream.of("replica", "replica", "replica_2", "replica").map(who).toList());
            seen.put("empty and unknown keys", Stream.of("", "typo", "REPLICA").map(who).toList());
            router.addDataSource("archive_2019", sandbox.database("replica_2"));
            seen.put("a group hides a source of its name", who.apply("archive"));
            router.removeDataSource("replica_1");
            seen.put("after a removal", Stream.of("replica", "replica", "replica_1").map(who).toList());
            seen.put("removing the primary", Sandbox.outcome(() -> {
                router.removeDataSource("master");
                return "allowed";
            }));

            router.addDataSource("faulty", failingCommits(sandbox.database("archive")));
            for (String[] keys : new String[][] {{"master", "faulty"}, {"faulty", "master"}}) {
                Object outcome = Sandbox.outcome(() -> {
                    context.getBean(Writer.class).writeTo(jdbc, keys);
                    return "returned";
                });
                seen.put("writing to " + String.join(" then ", keys), List.of(outcome.toString().split(":")[0], sandbox.takeMarks()));
            }
        }
        return seen;
    }

    private static Object under(String key, Callable<?> action) {
        DynamicDataSourceContextHolder.push(key);
        try {
            return Sandbox.outcome(action);
        } finally {
            DynamicDataSourceContextHolder.poll();
        }
    }

    private static DataSource failingCommits(DataSource target) {
        return new DelegatingDataSource(target) {
            @Override
            public Connection getConnection() throws SQLException {
                Connection real = target.getConnection();
                Class<?>[] types = {Connection.class};
                return (Connection) Proxy.newProxyInstance(getClass().getClassLoader(), types, (proxy, method, args) -> {
                    if (method.getName().equals("commit")) {
                        throw new SQLException("The link failed during COMMIT.");
                    }
                    return method.invoke(real, args);
                });
            }
        };
    }
}
