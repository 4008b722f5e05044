package shop;

import java.time.LocalDate;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class ShopController {
    private final Orders orders;
    private final Stock stock;

    public ShopController(Orders orders, Stock stock) {
        this.orders = orders;
        this.stock = stock;
    }

    @GetMapping("/customers/{customer}/orders")
    public List<Orders.Order> history(@PathVariable String customer) {
        return orders.history(customer);
    }

    @GetMapping("/takings/{day}")
    public long takings(@PathVariable LocalDate day) {
        return orders.takings(day);
    }

    @GetMapping("/stock/{sku}")
    public List<Stock.Shelf> shelves(@PathVariable String sku) {
        return stock.shelves(sku);
    }

    @GetMapping("/stock/{sku}/source")
    public ResponseEntity<Stock.Shelf> source(
            @PathVariable String sku, @RequestParam int quantity) {
        return ResponseEntity.of(stock.source(sku, quantity));
    }
}
