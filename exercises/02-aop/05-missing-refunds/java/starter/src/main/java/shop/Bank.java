package shop;

import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
public class Bank {
    private final List<Integer> paidBack = new ArrayList<>();

    public void payBack(int orderId) {
        paidBack.add(orderId);
    }
}
