package shop;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class Importer {
    private final ProductService products;

    public void importAll(List<Product> delivery) {
        for (Product product : delivery) {
            products.save(product);
        }
    }
}
