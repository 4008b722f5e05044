package shop;

import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

@Component
@Lazy
public class InvoicePrinter {
    static int timesBuilt;

    public InvoicePrinter() {
        timesBuilt++;
    }

    public String print(int cents) {
        return "Invoice: " + cents + " cents";
    }
}
