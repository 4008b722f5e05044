package beanlings.web.shop;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The capstone in Java. It runs on H2, whose driver, unlike SQLite's, lets Spring recognise a duplicate key. */
@Import({BookController.class, BookService.class, ApiErrors.class, RequestIdFilter.class})
public class Shop {
    @Bean
    JdbcTemplate jdbcTemplate() {
        JdbcTemplate jdbc = new JdbcTemplate(new DriverManagerDataSource("jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1"));
        jdbc.execute("CREATE TABLE book (id IDENTITY PRIMARY KEY, title VARCHAR UNIQUE, author VARCHAR, price BIGINT)");
        return jdbc;
    }
}
