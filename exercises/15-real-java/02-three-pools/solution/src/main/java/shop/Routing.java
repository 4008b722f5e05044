package shop;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.*;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.transaction.support.TransactionSynchronizationManager;

@Configuration
public class Routing {
    static class Router extends AbstractRoutingDataSource {
        private final AtomicInteger turn = new AtomicInteger();

        @Override
        protected Object determineCurrentLookupKey() {
            if (!TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
                return "primary";
            }
            return Math.floorMod(turn.getAndIncrement(), 2) == 0 ? "replica1" : "replica2";
        }
    }

    @Bean
    @Primary
    DataSource dataSource(
            @Qualifier("primary") DataSource primary,
            @Qualifier("replica1") DataSource replica1,
            @Qualifier("replica2") DataSource replica2) {
        var router = new Router();
        router.setTargetDataSources(Map.of("primary", primary, "replica1", replica1, "replica2", replica2));
        router.afterPropertiesSet();
        return new LazyConnectionDataSourceProxy(router);
    }
}
