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
        @Override
        protected Object determineCurrentLookupKey() {
            return "primary";
        }
    }

    @Bean
    @Primary
    DataSource dataSource(
            @Qualifier("primary") DataSource primary,
            @Qualifier("replica1") DataSource replica1,
            @Qualifier("replica2") DataSource replica2) {
        var router = new Router();
        router.setTargetDataSources(Map.of("primary", primary));
        router.afterPropertiesSet();
        return router;
    }
}
