package shop.orders;

import org.springframework.stereotype.Service;
import payments.PaymentGateway;

@Service
public class OrderService {
    OrderService(PaymentGateway gateway) {}
}
