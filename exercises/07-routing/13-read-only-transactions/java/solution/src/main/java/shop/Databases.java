package shop;

import java.util.Map;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;

@Configuration
public class Databases {
    @Bean
    public DataSource dataSource() {
        var master = new DriverManagerDataSource("jdbc:sqlite:master");
        var replica = new DriverManagerDataSource("jdbc:sqlite:replica");

        ReadWriteRouter router = new ReadWriteRouter();
        router.setTargetDataSources(
                Map.of("master", master, "replica", replica));
        router.afterPropertiesSet();
        return new LazyConnectionDataSourceProxy(router);
    }
}
