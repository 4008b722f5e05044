package shop;

import com.baomidou.mybatisplus.core.conditions.update.LambdaUpdateWrapper;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Profiles {
    private final CustomerMapper customers;

    public void removePhone(long id) {
        customers.update(new LambdaUpdateWrapper<Customer>()
                .set(Customer::getPhone, null)
                .eq(Customer::getId, id));
    }

    public void rename(long id, String name) {
        Customer change = new Customer();
        change.setId(id);
        change.setName(name);
        customers.updateById(change);
    }
}
