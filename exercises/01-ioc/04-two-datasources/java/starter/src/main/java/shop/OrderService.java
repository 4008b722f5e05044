package shop;

import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class OrderService {
    private final JdbcTemplate jdbc;

    public OrderService(DataSource dataSource) {
        this.jdbc = new JdbcTemplate(dataSource);
    }

    public void place(String customer, int total) {
        jdbc.update("INSERT INTO orders (customer, total) VALUES (?, ?)", customer, total);
    }
}
