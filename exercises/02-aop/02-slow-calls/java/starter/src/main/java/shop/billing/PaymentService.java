package shop.billing;

import org.springframework.stereotype.Service;
import vendor.Network;

@Service
public class PaymentService {
    public void charge(int cents) {
        // The bank takes longer over larger sums.
        Network.roundTrip(100 + cents / 100);
        if (cents > 50_000) {
            throw new IllegalArgumentException("Over the card's limit");
        }
    }
}
