package shop;

import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@Configuration
public class Databases {
    @Bean
    @Primary
    public DataSource shopDataSource() {
        return new DriverManagerDataSource("jdbc:sqlite:shop");
    }

    @Bean
    public DataSource archiveDataSource() {
        return new DriverManagerDataSource("jdbc:sqlite:archive");
    }
}
