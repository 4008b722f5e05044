package beanlings.caching;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.RedisTemplate;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.serializer.GenericJackson2JsonRedisSerializer;
import org.springframework.data.redis.serializer.Jackson2JsonRedisSerializer;
import org.springframework.data.redis.serializer.RedisSerializer;

/** The bytes that each template leaves in Redis, and what the others make of them. */
final class Serializers {
    record Line(String sku, int quantity) implements Serializable {}

    record Basket(long userId, List<Line> lines) implements Serializable {}

    record Written(String template, String value, Object outcome, String key, String stored,
            Map<String, Object> readBy) {}

    private Serializers() {}

    @SuppressWarnings({"unchecked", "rawtypes"})
    static List<Written> record(RedisServer redis) {
        List<Written> table = new ArrayList<>();
        try (var application = redis.application(Map.of(), Object.class)) {
            RedisConnectionFactory factory = application.getBean(RedisConnectionFactory.class);
            Map<String, RedisTemplate> templates = new LinkedHashMap<>();
            templates.put("default", application.getBean("redisTemplate", RedisTemplate.class));
            templates.put("string", application.getBean(StringRedisTemplate.class));
            templates.put("jdk values", template(factory, RedisSerializer.java()));
            templates.put("generic json", template(factory, new GenericJackson2JsonRedisSerializer()));
            templates.put("typed json", template(factory, new Jackson2JsonRedisSerializer<>(Basket.class)));
            Map<String, Object> values = new LinkedHashMap<>();
            values.put("text", "thé");
            values.put("long", 42L);
            values.put("basket", new Basket(7, new ArrayList<>(List.of(new Line("tea", 2)))));
            templates.forEach((name, template) -> values.forEach((kind, value) -> {
                redis.flush();
                Object outcome = outcome(() -> {
                    template.opsForValue().set("cart:7", value);
                    return "stored";
                });
                if (!outcome.equals("stored")) {
                    table.add(new Written(name, kind, outcome, null, null, Map.of()));
                    return;
                }
                Map<String, Object> readBy = new LinkedHashMap<>();
                templates.forEach((reader, other) -> readBy.put(reader,
                        outcome(() -> describe(other.opsForValue().get("cart:7"), value))));
                String key = redis.keys().keySet().iterator().next();
                table.add(new Written(name, kind, outcome, key, redis.onlyValue(), readBy));
            }));
        }
        return table;
    }

    private static RedisTemplate<String, Object> template(RedisConnectionFactory factory, RedisSerializer<?> values) {
        RedisTemplate<String, Object> template = new RedisTemplate<>();
        template.setConnectionFactory(factory);
        template.setKeySerializer(RedisSerializer.string());
        template.setValueSerializer(values);
        template.afterPropertiesSet();
        return template;
    }

    private static String describe(Object read, Object written) {
        if (read == null) {
            return "null";
        }
        boolean same = read instanceof Number number ? written.equals(number.longValue()) : read.equals(written);
        return same ? "the same" : read instanceof String ? "other text" : "other value";
    }

    static Object outcome(Supplier<Object> action) {
        try {
            return action.get();
        } catch (RuntimeException e) {
            return "throws " + e.getClass().getSimpleName();
        }
    }
}
