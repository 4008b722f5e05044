package payments;

import org.springframework.stereotype.Component;

@Component
public class PaymentGateway {}
