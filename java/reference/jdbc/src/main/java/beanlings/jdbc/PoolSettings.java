package beanlings.jdbc;

import com.zaxxer.hikari.HikariConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.core.NestedExceptionUtils;

/** What Hikari makes of seeded, generated settings, the odd ones included. */
final class PoolSettings {
    record Case(Map<String, Long> given, Object outcome) {}

    private static final Map<String, long[]> CHOICES = new TreeMap<>(Map.of(
            "maximumPoolSize", new long[] {0, 1, 2, 5, 5, 20, 20, 50},
            "minimumIdle", new long[] {-1, 0, 0, 1, 2, 5, 5, 30},
            "connectionTimeout", new long[] {0, 249, 250, 1000, 3000, 60_000},
            "idleTimeout", new long[] {0, 9_999, 10_000, 29_000, 29_001, 60_000, 1_800_000},
            "maxLifetime", new long[] {0, 29_999, 30_000, 60_000, 3_600_000},
            "leakDetectionThreshold", new long[] {0, 1_999, 2_000, 30_000, 30_001, 2_000_000}));

    static List<Case> record() {
        Random random = new Random(18);
        List<Case> cases = new ArrayList<>(List.of(run(Map.of())));
        while (cases.size() < 200) {
            Map<String, Long> given = new TreeMap<>();
            CHOICES.forEach((name, values) -> {
                if (random.nextInt(3) > 0) {
                    given.put(name, values[random.nextInt(values.length)]);
                }
            });
            cases.add(run(given));
        }
        return cases;
    }

    private static Case run(Map<String, Long> given) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl("jdbc:sqlite::memory:");
        BeanWrapper properties = new BeanWrapperImpl(config);
        try {
            given.forEach(properties::setPropertyValue);
        } catch (RuntimeException e) {
            return new Case(given, Outcome.describe(NestedExceptionUtils.getMostSpecificCause(e)));
        }
        config.validate();
        Map<String, Object> inForce = new TreeMap<>();
        CHOICES.keySet().forEach(name -> inForce.put(name, properties.getPropertyValue(name)));
        return new Case(given, inForce);
    }
}
