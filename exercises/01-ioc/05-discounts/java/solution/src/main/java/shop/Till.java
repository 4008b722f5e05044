package shop;

import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class Till {
    private final List<Discount> discounts;

    public Till(List<Discount> discounts) {
        this.discounts = discounts;
    }

    public int amountDue(int total) {
        int due = total;
        for (Discount discount : discounts) {
            due = discount.apply(due);
        }
        return due;
    }
}
