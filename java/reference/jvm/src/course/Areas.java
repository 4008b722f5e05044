public class Areas {
    // #region order
    static class Order {
        static int placed;
        int quantity;

        int total(int price) {
            String currency = "EUR";
            Order next = new Order();
            placed++;
            return price * quantity;
        }
    }
    // #endregion

    public static void main(String[] args) {
        Order order = new Order();
        order.quantity = 3;
        System.out.println(order.total(250));
    }
}
