package payments;

import org.springframework.stereotype.Component;

@Component
public class PaymentGateway {
    public String charge(String customer, int cents) {
        return customer + " paid " + cents;
    }
}
