package shop;

import org.springframework.stereotype.Service;

@Service
public class LoyaltyService {
    private final OrderService orderService;

    public LoyaltyService(OrderService orderService) {
        this.orderService = orderService;
    }

    public int percentOff(String customer) {
        return orderService.countOf(customer) >= 3 ? 10 : 0;
    }
}
