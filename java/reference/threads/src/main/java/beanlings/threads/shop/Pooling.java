package beanlings.threads.shop;

import static java.util.concurrent.TimeUnit.*;

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** The Java that the lessons and debriefs on pools, futures and ThreadLocal show. */
final class Pooling {
    static void oneTask(Callable<Integer> countOrders) throws Exception {
        // #region submit
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            Future<Integer> future = pool.submit(countOrders);
            int count = future.get(2, SECONDS);
        } finally {
            pool.shutdown();
        }
        // #endregion
    }

    static List<Integer> quotes(List<Callable<Integer>> carriers) throws InterruptedException {
        List<Integer> prices = new ArrayList<>();
        // #region quotes
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (var quote : pool.invokeAll(carriers, 500, MILLISECONDS)) {
                try {
                    prices.add(quote.get());
                } catch (ExecutionException | CancellationException e) {
                    // This carrier failed, or was too slow.
                }
            }
        } finally {
            pool.shutdownNow();
        }
        // #endregion
        return prices;
    }

    static void settings() {
        // #region settings
        new ThreadPoolExecutor(
            2,                            // core size
            4,                            // maximum size
            30, SECONDS,                  // keep-alive time
            new ArrayBlockingQueue<>(2),  // the queue
            new ThreadPoolExecutor.AbortPolicy());
        // #endregion
    }

    static ThreadPoolExecutor mailPool() {
        // #region mail-pool
        return new ThreadPoolExecutor(2, 5, 60, SECONDS,
            new ArrayBlockingQueue<>(3),
            new ThreadPoolExecutor.CallerRunsPolicy());
        // #endregion
    }

    static final class Invoices {
        // #region two-pools
        final ExecutorService invoices = Executors.newFixedThreadPool(4);
        final ExecutorService lookups = Executors.newFixedThreadPool(4);

        Future<Integer> total(List<Callable<Integer>> lines) {
            return invoices.submit(() -> {
                int sum = 0;
                for (var price : lookups.invokeAll(lines)) sum += price.get();
                return sum;
            });
        }
        // #endregion
    }

    record Product(String name) {}

    record Page(int price, List<String> reviews) {}

    interface Shop {
        Product findProduct(int id);

        CompletableFuture<Integer> priceOf(Product product);

        CompletableFuture<List<String>> reviewsOf(int id);
    }

    static void title(int id, Shop shop, Executor pool) {
        // #region title
        CompletableFuture<String> title = CompletableFuture
            .supplyAsync(() -> shop.findProduct(id), pool)
            .thenApply(product -> product.name())
            .exceptionally(thrown -> "Unknown product");
        // #endregion
    }

    static CompletableFuture<Page> page(int id, Shop shop, Executor pool) {
        // #region page
        var price = CompletableFuture
            .supplyAsync(() -> shop.findProduct(id), pool)
            .thenCompose(shop::priceOf);
        var reviews = shop.reviewsOf(id).exceptionally(thrown -> List.of());
        return price.thenCombine(reviews, Page::new);
        // #endregion
    }

    // #region thread-local
    static final ThreadLocal<String> USER = new ThreadLocal<>();

    static String greeting() {
        return "Hello, " + Objects.requireNonNullElse(USER.get(), "guest");
    }
    // #endregion

    static <T> Future<T> handle(ExecutorService pool, String user, Supplier<T> work) {
        // #region request
        return pool.submit(() -> {
            USER.set(user);
            try {
                return work.get();
            } finally {
                USER.remove();
            }
        });
        // #endregion
    }
}
