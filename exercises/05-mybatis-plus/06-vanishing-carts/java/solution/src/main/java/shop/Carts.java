package shop;

import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Carts {
    private final CartLineMapper lines;

    public void clear(String customer) {
        if (customer == null) {
            return;
        }
        lines.delete(new QueryWrapper<CartLine>()
                .eq("customer", customer));
    }

    public void removeLine(long id) {
        lines.deleteById(id);
    }

    public void removeLines(List<Long> ids) {
        lines.deleteByIds(ids);
    }

    public void discontinue(String product) {
        lines.deleteByMap(Map.of("product", product));
    }
}
