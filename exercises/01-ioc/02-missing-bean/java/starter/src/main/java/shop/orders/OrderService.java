package shop.orders;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import payments.PaymentGateway;

@Service
public class OrderService {
    private final JdbcTemplate jdbc;
    private final PaymentGateway gateway;

    public OrderService(JdbcTemplate jdbc, PaymentGateway gateway) {
        this.jdbc = jdbc;
        this.gateway = gateway;
    }

    public String place(String customer, int total) {
        jdbc.update("INSERT INTO orders (customer, total) VALUES (?, ?)", customer, total);
        return gateway.charge(customer, total);
    }
}
