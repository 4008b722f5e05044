package shop;

import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Service;

@Service
public class Checkout {
    private final ObjectProvider<Cart> carts;
    private final InvoicePrinter printer;

    public Checkout(ObjectProvider<Cart> carts,
                    @Lazy InvoicePrinter printer) {
        this.carts = carts;
        this.printer = printer;
    }

    public int buy(List<String> skus) {
        Cart cart = carts.getObject();
        for (String sku : skus) {
            cart.add(sku);
        }
        return cart.total();
    }

    public String invoice(int cents) {
        return printer.print(cents);
    }
}
