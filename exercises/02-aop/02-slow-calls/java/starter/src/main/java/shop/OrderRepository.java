package shop;

import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Repository;
import vendor.Network;

@Repository
public class OrderRepository {
    private final List<String> customers = new ArrayList<>();

    public int save(String customer) {
        Network.roundTrip(5);
        customers.add(customer);
        return customers.size();
    }

    public int size() {
        Network.roundTrip(2);
        return customers.size();
    }
}
