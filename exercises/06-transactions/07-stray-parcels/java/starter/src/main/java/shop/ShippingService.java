package shop;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class ShippingService {
    private final Dispatch dispatch;
    private final Courier courier;
    private final ExecutorService pool;

    public ShippingService(Dispatch dispatch, Courier courier, ExecutorService pool) {
        this.dispatch = dispatch;
        this.courier = courier;
        this.pool = pool;
    }

    @Transactional(rollbackFor = Exception.class)
    public void ship(String customer, List<String> items)
            throws InterruptedException, ExecutionException {
        List<Future<String>> futures = new ArrayList<>();
        for (String item : items) {
            dispatch.insertOrder(customer, item);
            futures.add(pool.submit(() -> {
                String label = courier.label(item);
                dispatch.insertParcel(label);
                return label;
            }));
        }
        for (Future<String> future : futures) {
            future.get();
        }
    }
}
