package shop;

import org.springframework.stereotype.Service;

@Service
public class Shipping {
    private int fee = 490;
    private int freeFrom = 5000;
    private String url = "https://eu.carrier.example";
    private String token = "do-not-commit-me";

    public int costFor(int total) {
        return total >= freeFrom ? 0 : fee;
    }

    public Carrier carrier() {
        return new Carrier(url, token);
    }
}
