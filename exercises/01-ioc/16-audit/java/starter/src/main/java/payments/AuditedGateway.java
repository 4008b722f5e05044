package payments;

import org.springframework.jdbc.core.JdbcTemplate;

public class AuditedGateway implements PaymentGateway {
    private final PaymentGateway target;
    private final String name;
    private final JdbcTemplate jdbc;

    public AuditedGateway(PaymentGateway target, String name, JdbcTemplate jdbc) {
        this.target = target;
        this.name = name;
        this.jdbc = jdbc;
    }

    @Override
    public void charge(int cents) {
        jdbc.update("INSERT INTO audit (gateway, cents) VALUES (?, ?)", name, cents);
        target.charge(cents);
    }
}
