package shop;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service
public class Shipping {
    @Value("${shop.shipping.fee}")
    private int fee;

    @Value("${shop.shipping.free-from:5000}")
    private int freeFrom;

    @Value("${shop.carrier.url}")
    private String url;

    @Value("${shop.carrier.token}")
    private String token;

    public int costFor(int total) {
        return total >= freeFrom ? 0 : fee;
    }

    public Carrier carrier() {
        return new Carrier(url, token);
    }
}
