package shop;

import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class RefundService {
    private final List<String> done = new ArrayList<>();

    @RequireRole("clerk")
    public void refund(int orderId) {
        done.add("refunded " + orderId);
    }

    @RequireRole("admin")
    public void writeOff(int orderId) {
        done.add("wrote off " + orderId);
    }

    public List<String> history() {
        return List.copyOf(done);
    }
}
