package beanlings.routing;

import beanlings.routing.shop.ReadOnlyRouter;
import beanlings.routing.shop.RoutingContext;
import beanlings.routing.shop.RoutingDataSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** AbstractRoutingDataSource and LazyConnectionDataSourceProxy on their own. */
final class Routers {
    static Map<String, Object> record(Sandbox sandbox) {
        Map<String, Object> seen = new LinkedHashMap<>();
        RoutingDataSource router = new RoutingDataSource();
        Map<Object, Object> targets = new HashMap<>(Map.of("replica", sandbox.database("replica_1")));
        seen.put("initialized without targets", Sandbox.outcome(() -> {
            router.afterPropertiesSet();
            return "allowed";
        }));
        router.setTargetDataSources(targets);
        seen.put("not initialized", reached(router, "replica"));
        router.afterPropertiesSet();
        seen.put("no key and no default", reached(router, null));
        router.setDefaultTargetDataSource(sandbox.database("master"));
        router.afterPropertiesSet();
        seen.put("another case", reached(router, "REPLICA"));
        targets.put("archive", sandbox.database("archive"));
        seen.put("added to the map", reached(router, "archive"));
        router.afterPropertiesSet();
        seen.put("initialized again", reached(router, "archive"));
        router.setLenientFallback(false);
        seen.put("strict, unknown key", reached(router, "typo"));
        seen.put("strict, no key", reached(router, null));

        ReadOnlyRouter byFlag = new ReadOnlyRouter();
        byFlag.setTargetDataSources(Map.of("master", sandbox.database("master"), "replica", sandbox.database("replica_1")));
        byFlag.afterPropertiesSet();
        seen.put("by read-only flag", inTransactions(byFlag, byFlag));
        DataSource lazy = new ReadOnlyRouter.Lazily().dataSource(byFlag);
        seen.put("by read-only flag, lazily", inTransactions(lazy, lazy));
        seen.put("lazy for the manager alone", inTransactions(lazy, byFlag));
        LazyConnectionDataSourceProxy split = new LazyConnectionDataSourceProxy(sandbox.database("master"));
        split.setReadOnlyDataSource(sandbox.database("replica_1"));
        seen.put("readOnlyDataSource", inTransactions(split, split));
        return seen;
    }

    private static Object reached(DataSource router, String key) {
        RoutingContext.set(key);
        try {
            return new JdbcTemplate(router).queryForObject(Sandbox.WHO, String.class);
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName() + ": " + NestedExceptionUtils.getMostSpecificCause(e).getMessage();
        } finally {
            RoutingContext.clear();
        }
    }

    /** Read-only, read-write, and read-only that joins read-write. */
    private static List<String> inTransactions(DataSource managed, DataSource queried) {
        PlatformTransactionManager manager = new DataSourceTransactionManager(managed);
        TransactionTemplate readWrite = new TransactionTemplate(manager);
        TransactionTemplate readOnly = new TransactionTemplate(manager);
        readOnly.setReadOnly(true);
        Supplier<String> who = () -> new JdbcTemplate(queried).queryForObject(Sandbox.WHO, String.class);
        return List.of(
                readOnly.execute(status -> who.get()),
                readWrite.execute(status -> who.get()),
                readWrite.execute(outer -> readOnly.execute(inner -> who.get())));
    }
}
