package shop;

import com.zaxxer.hikari.HikariDataSource;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;

@Configuration
public class Pools {
    @Bean
    @ConfigurationProperties("pools.orders")
    HikariDataSource ordersPool() {
        return new HikariDataSource();
    }

    @Bean
    @ConfigurationProperties("pools.stock")
    HikariDataSource stockPool() {
        return new HikariDataSource();
    }

    @Bean
    JdbcTemplate ordersJdbc(@Qualifier("ordersPool") DataSource pool) {
        return new JdbcTemplate(pool);
    }

    @Bean
    JdbcTemplate stockJdbc(@Qualifier("stockPool") DataSource pool) {
        return new JdbcTemplate(pool);
    }
}
