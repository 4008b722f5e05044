package shop;

import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class Checkout {
    private final Cart cart;
    private final InvoicePrinter printer;

    public Checkout(Cart cart, InvoicePrinter printer) {
        this.cart = cart;
        this.printer = printer;
    }

    public int buy(List<String> skus) {
        for (String sku : skus) {
            cart.add(sku);
        }
        return cart.total();
    }

    public String invoice(int cents) {
        return printer.print(cents);
    }
}
