package beanlings.caching.shop;

import java.time.Duration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.redis.cache.BatchStrategies;
import org.springframework.data.redis.cache.RedisCacheConfiguration;
import org.springframework.data.redis.cache.RedisCacheManager;
import org.springframework.data.redis.cache.RedisCacheWriter;
import org.springframework.data.redis.cache.RedisCacheWriter.TtlFunction;
import org.springframework.data.redis.connection.RedisConnectionFactory;

@Configuration
public class LockingCaches {
    // #region locking
    @Bean
    RedisCacheManager cacheManager(RedisConnectionFactory factory) {
        var writer = RedisCacheWriter.lockingRedisCacheWriter(factory,
                Duration.ofMillis(200),                   // between looks
                TtlFunction.just(Duration.ofSeconds(10)), // of the lock
                BatchStrategies.keys());
        var entries = RedisCacheConfiguration.defaultCacheConfig()
                .entryTtl(Duration.ofMinutes(5));
        return RedisCacheManager.builder(writer)
                .cacheDefaults(entries).build();
    }
    // #endregion
}
