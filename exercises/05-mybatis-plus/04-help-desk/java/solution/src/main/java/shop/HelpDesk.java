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
        return customers.selectById(id);
    }

    public List<Customer> byIds(List<Long> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        return customers.selectByIds(ids);
    }

    public List<Customer> inCity(String city) {
        return customers.selectByMap(Map.of("home_city", city));
    }

    public long countIn(String city) {
        return customers.selectCount(city(city));
    }

    public List<String> emailsIn(String city) {
        return customers.selectObjs(city(city).select("email"));
    }

    public List<Map<String, Object>> cardsIn(String city) {
        return customers.selectMaps(city(city).select("name", "phone"));
    }

    public Customer byPhone(String phone) {
        return customers.selectOne(new QueryWrapper<Customer>()
                .eq("phone", phone).orderByDesc("id").last("LIMIT 1"));
    }

    private QueryWrapper<Customer> city(String city) {
        return new QueryWrapper<Customer>().eq("home_city", city);
    }
}
