/** Runs only on HotSpot: the simulator has one thread. */
public class TwoCustomers {
    static class Basket {
        int items;
    }

    // #region visit
    static int visits;

    static void visit(Basket basket) {
        int clicks = 0;
        clicks++;
        visits++;
        basket.items++;
        report(clicks, visits, basket.items);
    }
    // #endregion

    static void report(int clicks, int visits, int items) {
        if (Thread.currentThread().getName().equals("second")) {
            System.out.println("clicks: " + clicks + "\nvisits: " + visits + "\nitems: " + items);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Basket basket = new Basket();
        for (String name : new String[] {"first", "second"}) {
            Thread thread = new Thread(() -> visit(basket), name);
            thread.start();
            thread.join();
        }
    }
}
