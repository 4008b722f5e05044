package shop;

import javax.sql.DataSource;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

@Configuration
public class Databases {
    @Bean
    @Primary
    public DataSource shop() {
        return DataSourceBuilder.create().url("jdbc:sqlite:shop").build();
    }

    @Bean
    public DataSource archive() {
        return DataSourceBuilder.create().url("jdbc:sqlite:archive").build();
    }
}
