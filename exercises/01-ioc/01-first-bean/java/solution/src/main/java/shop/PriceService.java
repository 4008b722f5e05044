package shop;

import org.springframework.stereotype.Service;

@Service
public class PriceService {
    private final ProductRepository products;

    public PriceService(ProductRepository products) {
        this.products = products;
    }

    /** What that quantity of one product costs, in cents. */
    public int total(String sku, int quantity) {
        return products.priceOf(sku) * quantity;
    }
}
