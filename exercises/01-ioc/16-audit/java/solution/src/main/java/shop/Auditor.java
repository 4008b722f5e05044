package shop;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import payments.AuditedGateway;
import payments.PaymentGateway;

@Component
public class Auditor implements BeanPostProcessor {
    private final JdbcTemplate jdbc;

    public Auditor(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean,
                                                 String name) {
        if (bean instanceof PaymentGateway gateway) {
            return new AuditedGateway(gateway, name, jdbc);
        }
        return bean;
    }
}
