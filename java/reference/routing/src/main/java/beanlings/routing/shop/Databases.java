package beanlings.routing.shop;

import java.util.Map;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

@Configuration
public class Databases {
    // #region pools
    @Bean
    @ConfigurationProperties("app.datasource.shop")
    DataSource shop() {
        return DataSourceBuilder.create().build();
    }

    @Bean
    @ConfigurationProperties("app.datasource.archive")
    DataSource archive() {
        return DataSourceBuilder.create().build();
    }
    // #endregion

    // #region router
    @Bean
    @Primary
    DataSource dataSource(@Qualifier("shop") DataSource shop,
                          @Qualifier("archive") DataSource archive) {
        RoutingDataSource router = new RoutingDataSource();
        router.setTargetDataSources(Map.of("shop", shop, "archive", archive));
        router.setDefaultTargetDataSource(shop);
        router.setLenientFallback(false);
        return router;
    }
    // #endregion
}
