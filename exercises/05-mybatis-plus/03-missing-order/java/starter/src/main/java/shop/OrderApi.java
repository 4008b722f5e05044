package shop;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class OrderApi {
    private final OrderMapper orders;
    private final ObjectMapper json = new ObjectMapper();

    // Answers with JSON for the browser.
    public String place(int total) throws JsonProcessingException {
        Order order = new Order();
        order.setTotal(total);
        orders.insert(order);
        return json.writeValueAsString(order);
    }

    // The id comes from the URL: /orders/123
    public Order find(String id) {
        return orders.selectById(Long.parseLong(id));
    }
}
