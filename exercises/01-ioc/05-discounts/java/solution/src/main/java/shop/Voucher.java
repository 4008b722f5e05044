package shop;

import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(10)
public class Voucher implements Discount {
    @Override
    public int apply(int cents) {
        return Math.max(0, cents - 500);
    }
}
