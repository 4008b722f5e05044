package beanlings.routing.shop;

import java.util.concurrent.Callable;

final class TenantTasks {
    // #region carry
    static <T> Callable<T> withCallersKey(Callable<T> task) {
        String key = RoutingContext.get();   // on the caller's thread
        return () -> {
            RoutingContext.set(key);         // on the pool's thread
            try {
                return task.call();
            } finally {
                RoutingContext.clear();
            }
        };
    }
    // #endregion
}
