package shop;

import org.springframework.stereotype.Service;

@Service
public class LoyaltyService {
    private final OrderRepository orders;

    public LoyaltyService(OrderRepository orders) {
        this.orders = orders;
    }

    public int percentOff(String customer) {
        return orders.countOf(customer) >= 3 ? 10 : 0;
    }
}
