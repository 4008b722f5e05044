package shop;

import lombok.RequiredArgsConstructor;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Stock {
    private final ProductMapper products;

    public boolean take(long id, int amount) {
        for (int attempt = 1; attempt <= 3; attempt++) {
            Product product = products.selectById(id);
            if (product == null || product.getStock() < amount) {
                return false;
            }
            product.setStock(product.getStock() - amount);
            if (products.updateById(product) == 1) {
                return true;
            }
        }
        throw new OptimisticLockingFailureException("Product " + id);
    }
}
