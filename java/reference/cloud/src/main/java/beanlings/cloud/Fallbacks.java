package beanlings.cloud;

import beanlings.cloud.shop.StockLookup;
import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;

/** The annotation and its fallback around a Feign call, configured by application.yml. */
final class Fallbacks {
    record Case(String sku, String label, String state) {}

    static List<Case> record(ApplicationContext context) {
        StockLookup lookup = context.getBean(StockLookup.class);
        CircuitBreakerRegistry registry = context.getBean(CircuitBreakerRegistry.class);
        return Stream.of("tea", "404", "404", "404", "404", "tea", "500", "500", "tea", "404")
                .map(sku -> new Case(sku, lookup.label(sku), registry.circuitBreaker("stock").getState().name())).toList();
    }
}
