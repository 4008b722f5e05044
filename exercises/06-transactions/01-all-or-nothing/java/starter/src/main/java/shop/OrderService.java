package shop;

import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class OrderService {
    private final OrderRepository orders;
    private final StockRepository stock;

    public OrderService(OrderRepository orders, StockRepository stock) {
        this.orders = orders;
        this.stock = stock;
    }

    public void place(String customer, List<String> basket) {
        for (String item : basket) {
            orders.insert(customer, item);
            stock.take(item);
        }
    }
}
