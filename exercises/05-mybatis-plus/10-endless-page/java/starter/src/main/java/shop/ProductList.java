package shop;

import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class ProductList {
    private final ProductMapper products;

    public Page<Product> page(long current, long size) {
        var query = new LambdaQueryWrapper<Product>().orderByAsc(Product::getId);
        return products.selectPage(new Page<>(current, size), query);
    }
}
