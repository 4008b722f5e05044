package beanlings.cloud;

import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.github.resilience4j.circuitbreaker.internal.CircuitBreakerStateMachine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Seeded call sequences. A step reads "pause duration outcome permitted state". Case 0 has the defaults. */
final class Breakers {
    record Case(Map<String, Integer> settings, List<String> steps) {}

    private static final class ManualClock extends Clock {
        long millis;

        @Override
        public Instant instant() {
            return Instant.ofEpochMilli(millis);
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }

    static List<Case> record() {
        return IntStream.range(0, 150).mapToObj(Breakers::run).toList();
    }

    private static Case run(int seed) {
        Random random = new Random(seed * 7919L);
        Map<String, Integer> settings = new TreeMap<>();
        CircuitBreakerConfig.Builder config = CircuitBreakerConfig.custom().ignoreExceptions(IllegalArgumentException.class);
        if (seed > 0) {
            config.slidingWindowSize(draw(settings, "sliding-window-size", 1 + random.nextInt(10)))
                    .failureRateThreshold(draw(settings, "failure-rate-threshold", 10 + 10 * random.nextInt(10)))
                    .slowCallRateThreshold(draw(settings, "slow-call-rate-threshold", 25 + 25 * random.nextInt(4)))
                    .slowCallDurationThreshold(Duration.ofMillis(draw(settings, "slow-call-duration-threshold", 1000)))
                    .waitDurationInOpenState(Duration.ofMillis(draw(settings, "wait-duration-in-open-state", 2000)))
                    .permittedNumberOfCallsInHalfOpenState(
                            draw(settings, "permitted-number-of-calls-in-half-open-state", 1 + random.nextInt(5)));
            if (seed % 3 > 0) {
                config.minimumNumberOfCalls(draw(settings, "minimum-number-of-calls", 1 + random.nextInt(8)));
            }
        }
        ManualClock clock = new ManualClock();
        CircuitBreaker breaker = new CircuitBreakerStateMachine("stock", config.build(), clock);
        int failurePercent = seed == 0 ? 60 : 10 + random.nextInt(70);
        List<String> steps = new ArrayList<>();
        for (int step = 0; step < (seed == 0 ? 600 : 40); step++) {
            int pause = 1000 * random.nextInt(3);
            int duration = List.of(0, 0, 1000, 1001).get(random.nextInt(4));
            String outcome = random.nextInt(10) == 0 ? "ignored" : random.nextInt(100) < failurePercent ? "fails" : "ok";
            clock.millis += pause;
            boolean permitted = breaker.tryAcquirePermission();
            if (permitted) {
                clock.millis += duration;
                report(breaker, duration, outcome);
            }
            steps.add(pause + " " + duration + " " + outcome + " " + permitted + " " + breaker.getState());
        }
        return new Case(settings, steps);
    }

    private static void report(CircuitBreaker breaker, int duration, String outcome) {
        switch (outcome) {
            case "ok" -> breaker.onSuccess(duration, TimeUnit.MILLISECONDS);
            case "fails" -> breaker.onError(duration, TimeUnit.MILLISECONDS, new IllegalStateException());
            default -> breaker.onError(duration, TimeUnit.MILLISECONDS, new IllegalArgumentException());
        }
    }

    private static int draw(Map<String, Integer> settings, String name, int value) {
        settings.put(name, value);
        return value;
    }
}
