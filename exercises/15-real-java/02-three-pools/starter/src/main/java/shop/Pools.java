package shop;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class Pools {
    @Bean
    @ConfigurationProperties("pools.primary")
    HikariDataSource primary() {
        return new HikariDataSource();
    }

    @Bean
    @ConfigurationProperties("pools.replica1")
    HikariDataSource replica1() {
        return new HikariDataSource();
    }

    @Bean
    @ConfigurationProperties("pools.replica2")
    HikariDataSource replica2() {
        return new HikariDataSource();
    }
}
