package beanlings.aop.lessons;

import beanlings.aop.Contexts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the Java that the lessons show. */
public final class LessonScenarios {
    interface Prices {
        int of(int count);
    }

    public static Map<String, Object> record() {
        Map<String, Object> seen = new LinkedHashMap<>();
        refunds(seen);
        seen.put("visibility", Visibility.record());
        try (var context = Contexts.start(Checkout.Journal.class, Checkout.Guard.class, Checkout.class)) {
            for (int amount : List.of(50, 0, 5000)) {
                Checkout.log.clear();
                Contexts.outcome(() -> {
                    context.getBean(Checkout.class).pay(amount);
                    return null;
                });
                seen.put("pay" + amount, List.copyOf(Checkout.log));
            }
        }
        List<HandMadeProxy.Interceptor> chain =
                List.of(call -> (int) call.proceed() + 1, call -> (int) call.proceed() * 10);
        seen.put("handMadeProxy", HandMadeProxy.create(Prices.class, count -> count * 2, chain).of(3));
        return seen;
    }

    private static void refunds(Map<String, Object> seen) {
        try (var context = Contexts.start(CountingAspect.class, RefundService.class)) {
            RefundService service = context.getBean(RefundService.class);
            CountingAspect counter = context.getBean(CountingAspect.class);
            service.refundAll(List.of(1, 2));
            seen.put("advisedThroughThis", counter.refunds.getAndSet(0));
            service.refundEach(List.of(1, 2));
            seen.put("advisedThroughSelf", counter.refunds.getAndSet(0));
        }
    }
}
