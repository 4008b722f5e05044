package beanlings.caching;

import java.util.List;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.CachePut;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.Caching;

/** Each method's result holds the number of calls that have reached any method, so a hit shows as an old number. */
public class Probe {
    public static class Opaque {}

    private int runs;

    private String run() {
        return "run " + ++runs;
    }

    @Cacheable("items")
    public String none() { return run(); }

    @Cacheable("items")
    public String one(Object id) { return run(); }

    @Cacheable("items")
    public String other(Object id) { return run(); }

    @Cacheable("items")
    public String two(Object id, Object currency) { return run(); }

    @Cacheable(cacheNames = "items", key = "#id + ':' + #currency")
    public String joined(int id, String currency, String ignored) { return run(); }

    @Cacheable(cacheNames = "items", key = "{#id, #currency}")
    public String listed(int id, String currency) { return run(); }

    @Cacheable(cacheNames = "items", key = "#misspelt")
    public String misspelt(int id) { return run(); }

    @Cacheable(cacheNames = "items", key = "#result")
    public String tooEarly(int id) { return run(); }

    @Cacheable(cacheNames = "items", key = "#root.methodName + #p0")
    public String named(int id) { return run(); }

    @Cacheable(cacheNames = "items", condition = "#id > 1")
    public String conditional(int id) { return run(); }

    @Cacheable("items")
    public String missing(int id) { run(); return null; }

    @Cacheable(cacheNames = "items", unless = "#result == null")
    public String missingUnless(int id) { run(); return null; }

    @Cacheable("items")
    public String failing(int id) { throw new IllegalStateException(run()); }

    @Cacheable({"items", "spare"})
    public String both(int id) { return run(); }

    @Cacheable(cacheNames = "items", sync = true)
    public String synced(int id) { return run(); }

    @Cacheable(cacheNames = "items", sync = true, unless = "#result == null")
    public String syncedUnless(int id) { return run(); }

    @Cacheable
    public String nameless(int id) { return run(); }

    public String onThis(int id) { return one(id); }

    @CachePut("items")
    public String put(int id) { return run(); }

    @CachePut("items")
    public void putNothing(int id) { run(); }

    @CachePut(cacheNames = "items", key = "#result.length()")
    public String putByResult() { return run(); }

    @CachePut(cacheNames = "items", condition = "#result != null", unless = "#id == 2")
    public String putSometimes(int id) { return run(); }

    @Cacheable("items")
    @CachePut("spare")
    public String readAndPut(int id) { return run(); }

    @Cacheable("items")
    @CacheEvict("spare")
    public String readAndEvict(int id) { return run(); }

    @CachePut("items")
    @CacheEvict("items")
    public String putAndEvict(int id) { return run(); }

    @CacheEvict("items")
    public void evict(int id) { run(); }

    @CacheEvict("items")
    public void evictTwo(int id, int price) { run(); }

    @CacheEvict(cacheNames = "items", allEntries = true)
    public void clear() { run(); }

    @CacheEvict("items")
    public void evictAndFail(int id) { throw new IllegalStateException(run()); }

    @CacheEvict(cacheNames = "items", beforeInvocation = true)
    public void evictFirstAndFail(int id) { throw new IllegalStateException(run()); }

    @Caching(evict = {@CacheEvict(cacheNames = "items", key = "#id"),
            @CacheEvict(cacheNames = "spare", allEntries = true)})
    public void evictBoth(int id, List<Integer> ignored) { run(); }
}
