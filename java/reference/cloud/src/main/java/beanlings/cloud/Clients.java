package beanlings.cloud;

import beanlings.cloud.shop.StockClient;
import feign.FeignException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.slf4j.MDC;
import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.context.ApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

/** What a Feign client sends, and what it throws. */
final class Clients {
    @FeignClient(name = "echo", path = "/base")
    interface Echo {
        @GetMapping("/items/{id}")
        String path(@PathVariable String id);

        @GetMapping("/items")
        String query(@RequestParam("q") String text, @RequestParam Integer limit, @RequestHeader("X-Who") String who);

        @PostMapping("/items")
        String body(@RequestBody Map<String, Integer> item);

        @GetMapping("/items")
        String unannotated(Integer limit);
    }

    @FeignClient("dead")
    interface Dead {
        @GetMapping("/")
        String get();
    }

    @FeignClient("missing")
    interface Missing {
        @GetMapping("/")
        String get();
    }

    static Map<String, String> record(ApplicationContext context, Backend backend) {
        Echo echo = context.getBean(Echo.class);
        Map<String, String> seen = new LinkedHashMap<>();
        for (String id : List.of("7", "a b", "a/b", "400", "404", "409", "418", "500", "503", "507")) {
            seen.put("path " + id, outcome(() -> echo.path(id)));
        }
        seen.put("query", outcome(() -> echo.query("a&b c", 3, "ada")));
        seen.put("nulls", outcome(() -> echo.query("a", null, null)));
        seen.put("body", outcome(() -> echo.body(Map.of("count", 2))));
        seen.put("unannotated", outcome(() -> echo.unannotated(3)));
        seen.put("dead", outcome(context.getBean(Dead.class)::get));
        seen.put("missing", outcome(context.getBean(Missing.class)::get));
        seen.put("slow", outcome(() -> context.getBean(StockClient.class).level("slow").sku()));
        seen.put("attempts", String.valueOf(backend.unanswered.get()));
        MDC.put("traceId", "t-1");
        seen.put("intercepted", outcome(() -> echo.path("7")));
        MDC.remove("traceId");
        return seen;
    }

    private static String outcome(Supplier<String> call) {
        try {
            return call.get();
        } catch (FeignException e) {
            String cause = e.getCause() == null ? "" : " " + e.getCause().getClass().getSimpleName();
            return e.getClass().getSimpleName() + " " + e.status() + cause;
        }
    }
}
