package beanlings.caching.shop;

import java.io.Serializable;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.CachePut;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.Caching;

/** The cache annotations, as the lessons and debriefs show them. */
public class Catalog {
    public record Product(long id, String name, String category, int price) implements Serializable {}

    public record User(long id, String email) implements Serializable {}

    public interface Store {
        Product find(long id);

        int quote(long id, String currency, String requestId);

        Product rename(long id, String name);

        void setPrice(long id, int price);

        int shipping(String country, int grams);

        User setEmail(long id, String email);

        void close(long id, String reason);
    }

    private final Store store;

    public Catalog(Store store) {
        this.store = store;
    }

    // #region shipping
    @Cacheable(cacheNames = "shipping",
            key = "#country + '/' + #grams",
            unless = "#result == 0")
    public int shippingCost(String country, int grams, long userId) {
        return store.shipping(country, grams);
    }
    // #endregion

    // #region reads
    @Cacheable(cacheNames = "products", unless = "#result == null")
    public Product find(long id) {
        return store.find(id);
    }

    @Cacheable(cacheNames = "prices", key = "#id + ':' + #currency")
    public int priceIn(long id, String currency, String requestId) {
        return store.quote(id, currency, requestId);
    }
    // #endregion

    // #region users
    @CachePut(cacheNames = "users", key = "#id")
    public User changeEmail(long id, String email) {
        return store.setEmail(id, email);
    }

    @Caching(evict = {
            @CacheEvict(cacheNames = "users", key = "#id"),
            @CacheEvict(cacheNames = "teams", allEntries = true)})
    public void closeAccount(long id, String reason) {
        store.close(id, reason);
    }
    // #endregion

    // #region writes
    @Caching(evict = {
            @CacheEvict(cacheNames = "products", key = "#id"),
            @CacheEvict(cacheNames = "shelves", allEntries = true)})
    public void changePrice(long id, int price) {
        store.setPrice(id, price);
    }

    @CachePut(cacheNames = "products", key = "#id")
    @CacheEvict(cacheNames = "shelves", key = "#result.category")
    public Product rename(long id, String name) {
        return store.rename(id, name);
    }
    // #endregion
}
