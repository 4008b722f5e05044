package shop;

import java.io.IOException;
import org.springframework.stereotype.Component;

@Component
public class Gateway {
    public void charge(String card, long orderId) throws CardDeclinedException, IOException {
        if (card.isEmpty()) {
            throw new IllegalArgumentException("No card");
        }
        if (card.equals("expired")) {
            throw new CardDeclinedException("Order " + orderId);
        }
        if (card.equals("foreign")) {
            throw new IOException("The bank cannot be reached");
        }
    }
}
