package shop;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Checkout {
    private final OrderMapper orders;
    private final OrderLineMapper lines;

    public Long place(String customer, List<String> products) {
        Order order = new Order();
        order.setCustomer(customer);
        return null;
    }
}
