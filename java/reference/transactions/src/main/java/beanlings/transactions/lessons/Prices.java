package beanlings.transactions.lessons;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;

class Prices {
    interface Rates {
        double fetch(String currency);
    }

    static double euroRate(ExecutorService pool, Rates rates) throws InterruptedException, ExecutionException {
        // #region submit
        Future<Double> future = pool.submit(() -> rates.fetch("EUR"));
        // … other work …
        double rate = future.get();
        // #endregion
        return rate;
    }
}
