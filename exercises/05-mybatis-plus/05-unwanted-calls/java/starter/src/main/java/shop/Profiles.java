package shop;

import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Profiles {
    private final CustomerMapper customers;

    public void removePhone(long id) {
        Customer customer = customers.selectById(id);
        if (customer == null) {
            return;
        }
        customer.setPhone(null);
        customers.updateById(customer);
    }

    public void rename(long id, String name) {
        Customer change = new Customer();
        change.setId(id);
        change.setName(name);
        customers.updateById(change);
    }
}
