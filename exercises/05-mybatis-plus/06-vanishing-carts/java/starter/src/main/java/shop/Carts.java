package shop;

import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Carts {
    private final CartLineMapper lines;

    public void clear(String customer) {
        lines.delete(new QueryWrapper<CartLine>()
                .eq(customer != null, "customer", customer));
    }

    public void removeLine(long id) {}

    public void removeLines(List<Long> ids) {}

    public void discontinue(String product) {}
}
