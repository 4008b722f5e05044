package shop;

import com.baomidou.mybatisplus.core.conditions.update.LambdaUpdateWrapper;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Products {
    private final ProductMapper products;

    public void reprice(long id, int price) {
        Product product = products.selectById(id);
        if (product == null) {
            return;
        }
        product.setPrice(price);
        products.updateById(product);
    }

    public void restock(long id, int amount) {
        var wrapper = new LambdaUpdateWrapper<Product>();
        wrapper.setIncrBy(Product::getStock, amount).eq(Product::getId, id);
        products.update(new Product(), wrapper);
    }
}
