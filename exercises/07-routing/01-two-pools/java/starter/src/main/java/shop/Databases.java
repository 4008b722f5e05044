package shop;

import javax.sql.DataSource;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

@Configuration
public class Databases {
    @Bean
    @Primary
    @ConfigurationProperties("app.datasource.shop")
    public DataSource shop() {
        return DataSourceBuilder.create().build();
    }

    @Bean
    @ConfigurationProperties("app.datasource.archive")
    public DataSource archive() {
        return DataSourceBuilder.create().build();
    }
}
