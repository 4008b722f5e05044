package shop;

import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Catalogue {
    private final Products products;

    public Long add(String name, int unitPrice) {
        Product product = new Product();
        product.setName(name);
        product.setUnitPrice(unitPrice);
        products.save(product);
        return product.getProductNo();
    }

    public boolean reprice(long id, int unitPrice) {
        Product change = new Product();
        change.setProductNo(id);
        change.setUnitPrice(unitPrice);
        return products.updateById(change);
    }

    public boolean retire(long id) {
        return products.removeById(id);
    }

    public Page<Product> page(String keyword, long current, long size) {
        return products.lambdaQuery()
                .like(keyword != null, Product::getName, keyword)
                .orderByAsc(Product::getUnitPrice)
                .orderByAsc(Product::getProductNo)
                .page(new Page<>(current, size));
    }
}
