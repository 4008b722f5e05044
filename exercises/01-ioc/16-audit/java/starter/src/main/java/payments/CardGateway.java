package payments;

import jakarta.annotation.PostConstruct;
import org.springframework.stereotype.Component;

@Component
public class CardGateway implements PaymentGateway {
    private boolean connected;

    @PostConstruct
    void connect() {
        connected = true;
    }

    @Override
    public void charge(int cents) {
        if (!connected) {
            throw new IllegalStateException("The card gateway never connected");
        }
    }
}
