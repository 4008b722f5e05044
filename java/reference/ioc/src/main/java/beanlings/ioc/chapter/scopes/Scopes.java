package beanlings.ioc.chapter.scopes;

import beanlings.ioc.Launch;
import beanlings.ioc.Log;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

public final class Scopes {
    private Scopes() {}

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("provided", new Launch(Cart.class, InvoicePrinter.class, Checkout.class).observe(context -> {
            Checkout checkout = context.getBean(Checkout.class);
            Log.log("started");
            Log.log("items " + checkout.buy(List.of("espresso")));
            Log.log("items " + checkout.buy(List.of("filter")));
            checkout.invoice();
            return Log.take();
        }));
        outcomes.put("injected", new Launch(Cart.class, InvoicePrinter.class, Naive.class).observe(context -> {
            Log.log("started");
            return Log.take();
        }));
        return outcomes;
    }
}

// #region prototype
@Component
@Scope("prototype")
class Cart {
    final List<String> items = new ArrayList<>();
}
// #endregion

@Component
@Lazy
class InvoicePrinter {
    InvoicePrinter() {
        Log.log("printer");
    }

    void print() {}
}

@Service
record Naive(Cart cart, InvoicePrinter printer) {}

// #region checkout
@Service
class Checkout {
    private final ObjectProvider<Cart> carts;
    private final InvoicePrinter printer;

    Checkout(ObjectProvider<Cart> carts, @Lazy InvoicePrinter printer) {
        this.carts = carts;
        this.printer = printer;
    }

    int buy(List<String> skus) {
        Cart cart = carts.getObject();
        cart.items.addAll(skus);
        return cart.items.size();
    }

    void invoice() {
        printer.print();
    }
}
// #endregion
