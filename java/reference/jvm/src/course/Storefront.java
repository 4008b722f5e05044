import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Serves requests. An argument names a collection from which each request takes back what it has put in. */
public class Storefront {
    static class Catalog {
        static final Map<Integer, long[]> prices = new HashMap<>();
    }

    static class Sessions {
        static final Map<Integer, int[]> open = new HashMap<>();
    }

    static class Metrics {
        static final List<Long> samples = new ArrayList<>();
    }

    static class EventBus {
        static final List<Runnable> listeners = new ArrayList<>();
    }

    static class Checkout {
        final byte[] invoice = new byte[128 * 1024];
        boolean isPaid;

        class PriceWatcher implements Runnable {
            public void run() {
                pay();
            }
        }

        void pay() {
            isPaid = true;
        }
    }

    static void serve(int request, String released) {
        int product = request % 12;
        if (!Catalog.prices.containsKey(product)) {
            Catalog.prices.put(product, new long[16 * 1024]);
        }
        Sessions.open.put(request % 20, new int[4 * 1024]);
        for (long timer = 1000; timer < 1003; timer++) {
            Metrics.samples.add(timer);
        }
        Checkout checkout = new Checkout();
        EventBus.listeners.add(checkout.new PriceWatcher());
        checkout.pay();

        switch (released) {
            case "Catalog.prices" -> Catalog.prices.clear();
            case "Sessions.open" -> Sessions.open.clear();
            case "Metrics.samples" -> Metrics.samples.clear();
            case "EventBus.listeners" -> EventBus.listeners.clear();
        }
    }

    public static void main(String[] args) {
        for (int request = 0; request < 80; request++) {
            serve(request, args.length > 0 ? args[0] : "");
        }
        System.out.println("served 80 requests");
    }
}
