package shop;

public class PriceService {
    /** What that quantity of one product costs, in cents. */
    public int total(String sku, int quantity) {
        return 0;
    }
}
