import java.util.ArrayList;
import java.util.List;

public class Exhaustion {
    // #region jobs
    static void export() {
        List<byte[]> rows = new ArrayList<>();
        for (int i = 0; i < 2000; i++) rows.add(new byte[10_000]);
    }

    static void reload() throws Exception {
        List<Object> plugins = new ArrayList<>();
        while (true) {
            plugins.add(new PluginLoader().loadClass("Coupon"));
        }
    }

    static class Order {
        Customer customer;
        public String toString() { return customer.toString(); }
    }

    static class Customer {
        Order lastOrder;
        public String toString() { return lastOrder.toString(); }
    }

    static void log(Order order) {  // the customer's last order
        System.out.println(order);
    }
    // #endregion

    public static void main(String[] args) throws Exception {
        if (args[0].equals("export")) {
            export();
        } else if (args[0].equals("reload")) {
            reload();
        } else {
            Order order = new Order();
            order.customer = new Customer();
            order.customer.lastOrder = order;
            log(order);
        }
    }
}
