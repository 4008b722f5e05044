package shop;

import org.springframework.stereotype.Service;

@Service
public class OrderService {
    private final OrderRepository orders;
    private final LoyaltyService loyaltyService;

    public OrderService(OrderRepository orders, LoyaltyService loyaltyService) {
        this.orders = orders;
        this.loyaltyService = loyaltyService;
    }

    public int place(String customer, int price) {
        int total = price - price * loyaltyService.percentOff(customer) / 100;
        orders.save(customer, total);
        return total;
    }

    public int countOf(String customer) {
        return orders.countOf(customer);
    }
}
