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
        if (brands.isEmpty()) {
            return List.of();
        }
        String keyword = form.keyword();
        Integer maxPrice = form.maxPrice();
        List<String> categories = form.categories();
        var query = new LambdaQueryWrapper<Product>();
        query.in(Product::getBrand, brands);
        query.like(keyword != null, Product::getName, keyword);
        query.le(maxPrice != null, Product::getPrice, maxPrice);
        query.in(!categories.isEmpty(), Product::getCategory, categories);
        return products.selectList(query);
    }
}
