package beanlings.caching;

import beanlings.caching.shop.Bestsellers;
import beanlings.caching.shop.LockingCaches;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.data.redis.core.StringRedisTemplate;

/** Four callers, two on each of two instances, miss one key at once. How often does the query run? */
final class Stampede {
    private static final int CALLERS = 4;

    /** It ends only when all callers are inside it, or after long enough for all to have come if they could. */
    static class Query implements Bestsellers.Sales {
        final AtomicInteger runs = new AtomicInteger();
        private final CountDownLatch inside = new CountDownLatch(CALLERS);

        @Override
        public String rank() {
            runs.incrementAndGet();
            inside.countDown();
            try {
                inside.await(2, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return "tea";
        }
    }

    @EnableCaching
    static class Report {
        @Cacheable(cacheNames = "report", key = "'top'")
        public String plain(Query query) {
            return query.rank();
        }

        @Cacheable(cacheNames = "report", key = "'top'", sync = true)
        public String synced(Query query) {
            return query.rank();
        }
    }

    private interface Caller {
        String call(ApplicationContext instance, Query query) throws Exception;
    }

    private Stampede() {}

    static Map<String, Integer> record(RedisServer redis) throws Exception {
        Caller plain = (instance, query) -> instance.getBean(Report.class).plain(query);
        Caller synced = (instance, query) -> instance.getBean(Report.class).synced(query);
        Caller byHand = (instance, query) -> new Bestsellers(instance.getBean(StringRedisTemplate.class), query).top();
        Map<String, Integer> runs = new LinkedHashMap<>();
        runs.put("plain", count(redis, plain, Report.class));
        runs.put("sync", count(redis, synced, Report.class));
        runs.put("plain, locking writer", count(redis, plain, Report.class, LockingCaches.class));
        runs.put("sync, locking writer", count(redis, synced, Report.class, LockingCaches.class));
        runs.put("sync, a map in each instance", count(redis, synced, Report.class, ConcurrentMapCacheManager.class));
        runs.put("lock by hand", count(redis, byHand, Report.class));
        return runs;
    }

    private static int count(RedisServer redis, Caller caller, Class<?>... classes) throws Exception {
        redis.flush();
        Query query = new Query();
        ExecutorService threads = Executors.newFixedThreadPool(CALLERS);
        try (var one = redis.application(Map.of(), classes); var other = redis.application(Map.of(), classes)) {
            List<Callable<String>> calls = new ArrayList<>();
            for (ApplicationContext instance : List.of(one, one, other, other)) {
                instance.getBean(StringRedisTemplate.class).hasKey("connect before the race");
                calls.add(() -> caller.call(instance, query));
            }
            for (Future<String> call : threads.invokeAll(calls)) {
                call.get();
            }
        } finally {
            threads.shutdown();
        }
        return query.runs.get();
    }
}
