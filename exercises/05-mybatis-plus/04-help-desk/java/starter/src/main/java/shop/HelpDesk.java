package shop;

import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class HelpDesk {
    private final CustomerMapper customers;

    public Customer byId(long id) {
        return null;
    }

    public List<Customer> byIds(List<Long> ids) {
        return List.of();
    }

    public List<Customer> inCity(String city) {
        return List.of();
    }

    public long countIn(String city) {
        return 0;
    }

    public List<String> emailsIn(String city) {
        return List.of();
    }

    public List<Map<String, Object>> cardsIn(String city) {
        return List.of();
    }

    public Customer byPhone(String phone) {
        return customers.selectOne(new QueryWrapper<Customer>()
                .eq("phone", phone));
    }

    private QueryWrapper<Customer> city(String city) {
        return new QueryWrapper<Customer>().eq("home_city", city);
    }
}
