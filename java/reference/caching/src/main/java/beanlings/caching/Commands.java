package beanlings.caching;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.core.ValueOperations;

/** Seeded calls on a StringRedisTemplate, with what each gives and how long each key has left. */
final class Commands {
    private static final List<String> OPERATIONS = List.of("get", "set", "setFor", "setWithUnit", "setIfAbsent",
            "setIfAbsentFor", "getAndExpire", "increment", "expire", "getExpire", "hasKey", "delete", "keys", "lapse");

    record Step(String operation, String key, String value, int minutes, Object result, Map<String, Long> keys) {}

    private Commands() {}

    static List<Step> record(RedisServer redis) {
        redis.flush();
        Random random = new Random(11);
        List<Step> steps = new ArrayList<>();
        try (var application = redis.application(Map.of(), Object.class)) {
            StringRedisTemplate template = application.getBean(StringRedisTemplate.class);
            while (steps.size() < 400) {
                String operation = OPERATIONS.get(random.nextInt(OPERATIONS.size()));
                String key = List.of("cart:1", "cart:2", "visits").get(random.nextInt(3));
                String value = List.of("5", "41", "tea").get(random.nextInt(3));
                int minutes = 1 + random.nextInt(30);
                Object result = Serializers.outcome(() -> apply(template, operation, key, value, minutes));
                steps.add(new Step(operation, key, value, minutes, result, redis.keys()));
            }
        }
        return steps;
    }

    private static Object apply(StringRedisTemplate template, String operation, String key, String value, int minutes) {
        ValueOperations<String, String> values = template.opsForValue();
        Duration time = Duration.ofMinutes(minutes);
        switch (operation) {
            case "set" -> values.set(key, value);
            case "setFor" -> values.set(key, value, time);
            case "setWithUnit" -> values.set(key, value, minutes, TimeUnit.MINUTES);
            case "lapse" -> lapse(template, key);
            default -> {
                return ask(template, operation, key, value, time);
            }
        }
        return null;
    }

    private static Object ask(StringRedisTemplate template, String operation, String key, String value, Duration time) {
        ValueOperations<String, String> values = template.opsForValue();
        return switch (operation) {
            case "get" -> values.get(key);
            case "setIfAbsent" -> values.setIfAbsent(key, value);
            case "setIfAbsentFor" -> values.setIfAbsent(key, value, time);
            case "getAndExpire" -> values.getAndExpire(key, time);
            case "increment" -> values.increment(key);
            case "expire" -> template.expire(key, time);
            case "getExpire" -> RedisServer.minutes(template.getExpire(key));
            case "hasKey" -> template.hasKey(key);
            case "delete" -> template.delete(key);
            default -> new TreeSet<>(template.keys("cart:*"));
        };
    }

    /** Lets the key's time really run out. */
    private static void lapse(StringRedisTemplate template, String key) {
        template.expire(key, Duration.ofMillis(1));
        try {
            Thread.sleep(5);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
