package shop;

import java.util.Map;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@Configuration
public class Databases {
    @Bean
    public DataSource dataSource() {
        var shop = new DriverManagerDataSource("jdbc:sqlite:shop");
        var archive = new DriverManagerDataSource("jdbc:sqlite:archive");

        RoutingDataSource router = new RoutingDataSource();
        router.setTargetDataSources(
                Map.of("shop", shop, "archive", archive));
        router.setDefaultTargetDataSource(shop);
        return router;
    }
}
