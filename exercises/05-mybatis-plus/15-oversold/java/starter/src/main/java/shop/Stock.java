package shop;

import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Stock {
    private final ProductMapper products;

    public boolean take(long id, int amount) {
        Product product = products.selectById(id);
        if (product == null || product.getStock() < amount) {
            return false;
        }
        product.setStock(product.getStock() - amount);
        products.updateById(product);
        return true;
    }
}
