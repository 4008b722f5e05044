package shop;

import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Accounts {
    private final CustomerMapper customers;

    public long signUp(String email) {
        var same = new LambdaQueryWrapper<Customer>().eq(Customer::getEmail, email);
        if (customers.exists(same)) {
            throw new IllegalStateException("Taken");
        }
        Customer customer = new Customer();
        customer.setEmail(email);
        customers.insert(customer);
        return customer.getId();
    }

    public void close(long id) {
        customers.deleteById(id);
    }
}
