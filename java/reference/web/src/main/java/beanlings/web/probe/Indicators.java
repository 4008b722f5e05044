package beanlings.web.probe;

import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.context.annotation.Bean;

public class Indicators {
    static volatile String state;

    @Bean
    HealthIndicator stockHealthIndicator() {
        return () -> switch (state) {
            case "up" -> Health.up().withDetail("books", 3).build();
            case "down" -> Health.down().build();
            case "out" -> Health.outOfService().build();
            case "unknown" -> Health.unknown().build();
            default -> throw new IllegalStateException("no stock");
        };
    }

    @Bean
    HealthIndicator mail() {
        return () -> Health.up().build();
    }
}
