package shop;

import java.util.Map;
import javax.sql.DataSource;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

@Configuration
public class Databases {
    @Bean
    public DataSource shop() {
        return DataSourceBuilder.create().url("jdbc:sqlite:shop").build();
    }

    @Bean
    public DataSource archive() {
        return DataSourceBuilder.create().url("jdbc:sqlite:archive").build();
    }

    @Bean
    @Primary
    public DataSource dataSource() {
        RoutingDataSource router = new RoutingDataSource();
        router.setTargetDataSources(Map.of("shop", shop(), "archive", archive()));
        router.setDefaultTargetDataSource(shop());
        return router;
    }
}
