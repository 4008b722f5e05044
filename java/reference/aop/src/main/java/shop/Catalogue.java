package shop;

import java.util.List;

/** The beans that pointcuts are tried on. Expressions are read as if they stood in this class. */
public final class Catalogue {
    private Catalogue() {}

    public static List<Class<?>> beans() throws ClassNotFoundException {
        return List.of(
                OrderService.class, RushOrderService.class, StockService.class, OrderRepository.class,
                shop.billing.InvoiceService.class, Class.forName("TillService"));
    }
}
