package shop;

import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(20)
public class Sale implements Discount {
    @Override
    public int apply(int cents) {
        return Math.round(cents * 0.9f);
    }
}
