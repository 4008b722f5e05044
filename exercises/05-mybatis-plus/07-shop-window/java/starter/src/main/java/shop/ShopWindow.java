package shop;

import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class ShopWindow {
    private final ProductMapper products;

    public List<Product> runningOut(int limit) {
        var query = new QueryWrapper<Product>();
        return products.selectList(query);
    }

    public List<Product> priced(int low, int high) {
        var query = new QueryWrapper<Product>();
        return products.selectList(query);
    }

    public List<Product> suggest(String prefix) {
        var query = new QueryWrapper<Product>();
        return products.selectList(query);
    }

    public List<String> bigCategories(int least) {
        var query = new QueryWrapper<Product>();
        return products.selectObjs(query);
    }
}
