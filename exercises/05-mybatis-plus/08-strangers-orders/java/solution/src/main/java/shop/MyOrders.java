package shop;

import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class MyOrders {
    private final OrderMapper orders;

    public List<Order> open(String customer) {
        var query = new QueryWrapper<Order>().eq("customer", customer);
        query.in("status", "NEW", "PAID");
        return orders.selectList(query);
    }

    public List<Order> search(String customer, String text) {
        var query = new QueryWrapper<Order>().eq("customer", customer);
        query.and(w -> w.like("item", text).or().like("address", text));
        return orders.selectList(query);
    }
}
