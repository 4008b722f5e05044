package shop;

import java.util.List;
import org.springframework.stereotype.Component;
import payments.PaymentGateway;

@Component
public class SelfTest {
    private final List<PaymentGateway> gateways;

    public SelfTest(List<PaymentGateway> gateways) {
        this.gateways = gateways;
    }
}
