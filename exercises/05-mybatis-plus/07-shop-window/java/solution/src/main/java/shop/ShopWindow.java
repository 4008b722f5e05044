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
        query.gt("stock", 0).lt("stock", limit);
        return products.selectList(query);
    }

    public List<Product> priced(int low, int high) {
        var query = new QueryWrapper<Product>();
        query.between("price", low, high);
        query.orderByDesc("price").orderByAsc("name");
        return products.selectList(query);
    }

    public List<Product> suggest(String prefix) {
        var query = new QueryWrapper<Product>();
        query.select("id", "name").likeRight("name", prefix);
        return products.selectList(query);
    }

    public List<String> bigCategories(int least) {
        var query = new QueryWrapper<Product>();
        query.select("category").groupBy("category").orderByAsc("category");
        query.having("COUNT(*) >= {0}", least);
        return products.selectObjs(query);
    }
}
