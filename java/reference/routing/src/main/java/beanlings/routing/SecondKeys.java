package beanlings.routing;

import beanlings.routing.shop.RoutingContext;
import beanlings.routing.shop.RoutingDataSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Where two reads under two keys go within one scope of each propagation, alone and within a transaction on master. */
final class SecondKeys {
    static Map<String, Object> record(Sandbox sandbox) {
        RoutingDataSource router = new RoutingDataSource();
        router.setTargetDataSources(Map.of("archive", sandbox.database("archive"), "replica", sandbox.database("replica_1")));
        router.setDefaultTargetDataSource(sandbox.database("master"));
        router.afterPropertiesSet();
        DataSourceTransactionManager manager = new DataSourceTransactionManager(router);
        Supplier<List<String>> reads = () -> Stream.of("archive", "replica").map(key -> {
            RoutingContext.set(key);
            try {
                return new JdbcTemplate(router).queryForObject(Sandbox.WHO, String.class);
            } finally {
                RoutingContext.clear();
            }
        }).toList();

        Map<String, Object> seen = new LinkedHashMap<>();
        seen.put("no scope", reads.get());
        for (String propagation : List.of("SUPPORTS", "NOT_SUPPORTED", "NEVER")) {
            TransactionTemplate scope = new TransactionTemplate(manager);
            scope.setPropagationBehaviorName("PROPAGATION_" + propagation);
            Supplier<List<String>> scoped = () -> scope.execute(status -> reads.get());
            seen.put(propagation, scoped.get());
            if (!propagation.equals("NEVER")) {
                seen.put(propagation + " within a transaction", new TransactionTemplate(manager).execute(status -> scoped.get()));
            }
        }
        return seen;
    }
}
