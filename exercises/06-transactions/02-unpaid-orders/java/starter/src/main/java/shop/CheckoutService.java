package shop;

import java.io.IOException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class CheckoutService {
    private static final String INSERT =
            "INSERT INTO orders (customer, item) VALUES (?, ?) RETURNING id";

    private final JdbcTemplate jdbc;
    private final Gateway gateway;
    private final Mailer mailer;

    public CheckoutService(JdbcTemplate jdbc, Gateway gateway, Mailer mailer) {
        this.jdbc = jdbc;
        this.gateway = gateway;
        this.mailer = mailer;
    }

    @Transactional
    public void buy(String customer, String item, String card)
            throws CardDeclinedException, IOException {
        long id = jdbc.queryForObject(INSERT, Long.class, customer, item);
        gateway.charge(card, id);
        mailer.sendReceipt(customer);
    }
}
