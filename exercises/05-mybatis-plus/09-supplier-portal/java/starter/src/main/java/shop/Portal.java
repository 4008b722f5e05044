package shop;

import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Portal {
    private final ProductMapper products;

    public List<Product> search(List<String> brands, SearchForm form) {
        String keyword = form.keyword();
        var query = new LambdaQueryWrapper<Product>();
        query.in(!brands.isEmpty(), Product::getBrand, brands);
        query.like(keyword != null, Product::getName, keyword);
        return products.selectList(query);
    }
}
