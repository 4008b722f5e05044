package shop;

import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class ImportService {
    private final Warehouse warehouse;

    public ImportService(Warehouse warehouse) {
        this.warehouse = warehouse;
    }

    /** Returns the customers whose orders were rejected. */
    public List<String> importAll(List<MarketOrder> orders) {
        List<String> rejected = new ArrayList<>();
        for (MarketOrder order : orders) {
            try {
                importOne(order);
            } catch (SoldOutException e) {
                rejected.add(order.customer());
            }
        }
        return rejected;
    }

    @Transactional
    public void importOne(MarketOrder order) {
        for (String item : order.items()) {
            warehouse.fill(order.customer(), item);
        }
    }
}
