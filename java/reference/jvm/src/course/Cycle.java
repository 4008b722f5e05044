import java.lang.ref.WeakReference;

public class Cycle {
    static class Order {
        Customer customer;
    }

    static class Customer {
        Order lastOrder;
    }

    public static void main(String[] args) {
        // #region cycle
        Order order = new Order();
        order.customer = new Customer();
        order.customer.lastOrder = order;
        // #endregion
        // #region freed
        var watch = new WeakReference<>(order);
        order = null;
        System.gc();
        System.out.println("freed: " + (watch.get() == null));  // true
        // #endregion
    }
}
