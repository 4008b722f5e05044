package beanlings.routing.shop;

import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.transaction.support.TransactionSynchronizationManager;

public class ReadOnlyRouter extends AbstractRoutingDataSource {
    @Override
    protected Object determineCurrentLookupKey() {
        boolean readOnly = TransactionSynchronizationManager
                .isCurrentTransactionReadOnly();
        return readOnly ? "replica" : "master";
    }

    @Configuration
    public static class Lazily {
        // #region lazy
        @Bean
        @Primary
        public DataSource dataSource(ReadOnlyRouter router) {
            return new LazyConnectionDataSourceProxy(router);
        }
        // #endregion
    }
}
