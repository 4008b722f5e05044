package shop;

import org.springframework.stereotype.Service;
import shop.billing.PaymentService;
import vendor.MailService;

@Service
public class OrderService {
    private final OrderRepository orders;
    private final PaymentService payments;
    private final MailService mail;

    public OrderService(OrderRepository orders, PaymentService payments, MailService mail) {
        this.orders = orders;
        this.payments = payments;
        this.mail = mail;
    }

    public int place(String customer, int cents) {
        payments.charge(cents);
        mail.send(customer);
        return orders.save(customer);
    }

    int count() {
        return orders.size();
    }
}
