package shop;

import org.springframework.stereotype.Component;

@Component
public class Sale implements Discount {
    @Override
    public int apply(int cents) {
        return Math.round(cents * 0.9f);
    }
}
