package shop;

import library.ConnectionPool;
import library.PoolMonitor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;

@Configuration
public class DatabaseConfig {
    @Bean
    public ConnectionPool pool() {
        return new ConnectionPool("jdbc:sqlite:shop");
    }

    @Bean
    public PoolMonitor poolMonitor() {
        return new PoolMonitor(pool());
    }

    @Bean
    public JdbcTemplate jdbcTemplate(ConnectionPool pool) {
        return new JdbcTemplate(pool);
    }
}
