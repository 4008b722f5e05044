package beanlings.caching.shop;

import java.time.Duration;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.serializer.Jackson2JsonRedisSerializer;
import org.springframework.data.redis.serializer.StringRedisSerializer;

/** RedisTemplate, as the lesson and the debrief show it. */
public class Carts {
    public record Cart(long userId, List<String> skus) {}

    private static final Duration IDLE = Duration.ofMinutes(30);

    private final RedisTemplate<String, Cart> redis;

    public Carts(RedisTemplate<String, Cart> redis) {
        this.redis = redis;
    }

    // #region template
    @Bean
    static RedisTemplate<String, Cart> carts(RedisConnectionFactory redis) {
        var template = new RedisTemplate<String, Cart>();
        template.setConnectionFactory(redis);
        template.setKeySerializer(new StringRedisSerializer());
        template.setValueSerializer(
                new Jackson2JsonRedisSerializer<>(Cart.class));
        return template;
    }
    // #endregion

    // #region store
    public void save(Cart cart) {
        redis.opsForValue().set("cart:" + cart.userId(), cart, IDLE);
    }

    public Cart load(long userId) {
        return redis.opsForValue().getAndExpire("cart:" + userId, IDLE);
    }
    // #endregion

    static long loginCode(StringRedisTemplate redis) {
        // #region expiry
        redis.opsForValue().set("code:7", "493817", Duration.ofMinutes(5));
        String code = redis.opsForValue().get("code:7"); // null once gone
        redis.expire("code:7", Duration.ofMinutes(1));   // a new time
        long seconds = redis.getExpire("code:7");        // what is left
        // #endregion
        return code == null ? 0 : seconds;
    }
}
