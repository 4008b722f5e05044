package beanlings.routing.shop;

import javax.sql.DataSource;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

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
}
