package shop;

import java.util.List;
import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;
import payments.PaymentGateway;

@Component
public class SelfTest implements CommandLineRunner {
    private final List<PaymentGateway> gateways;

    public SelfTest(List<PaymentGateway> gateways) {
        this.gateways = gateways;
    }

    @Override
    public void run(String... args) {
        for (PaymentGateway gateway : gateways) {
            gateway.charge(0);
        }
    }
}
