package shop;

import com.alibaba.druid.pool.DruidDataSource;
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
    DruidDataSource ordersPool() {
        return new DruidDataSource();
    }

    @Bean
    @ConfigurationProperties("pools.stock")
    DruidDataSource stockPool() {
        return new DruidDataSource();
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
