package shop;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.stereotype.Service;

@Service
public class OrderService {
    private final JdbcTemplate jdbc;
    private final Mailer mailer;

    public OrderService(@Value("${shop.database-url}") String url, Mailer mailer) {
        this.jdbc = new JdbcTemplate(new DriverManagerDataSource(url));
        this.mailer = mailer;
    }

    public String place(String customer, int total) {
        jdbc.update("INSERT INTO orders (customer, total) VALUES (?, ?)", customer, total);
        return mailer.send(customer);
    }
}
