package shop;

import org.springframework.stereotype.Component;

@Component
public class Checkout {
    public void pay(int amount) {
        Log.add("pay");
        if (amount == 0) {
            throw new IllegalArgumentException("Nothing to pay");
        }
    }
}
