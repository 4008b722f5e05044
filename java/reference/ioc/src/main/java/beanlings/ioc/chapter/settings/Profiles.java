package beanlings.ioc.chapter.settings;

import beanlings.ioc.Launch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

public final class Profiles {
    private static final Map<String, String> FILES = new LinkedHashMap<>();

    static {
        FILES.put("application.yml", """
                shop:
                  currency: GBP
                  page-size: 20
                  vat: 20
                  port: 8080
                  timeout: 30
                """);
        FILES.put("application.properties", "shop.page-size=5\nshop.timeout=10\n");
        FILES.put("application-prod.yml", "shop:\n  vat: 0\n  port: 80\n  timeout: 3\n");
        FILES.put("application-eu.yml", "shop:\n  currency: EUR\n  vat: 19\n");
    }

    record WhoWins(Map<String, String> files, Map<String, String> env, List<String> args, Object values) {}

    public static Object whoWins() {
        Map<String, String> env = new LinkedHashMap<>();
        env.put("SHOP_CURRENCY", "CHF");
        env.put("SHOP_PORT", "9000");
        String[] args = {"--spring.profiles.active=eu,prod", "--shop.port=7000"};
        Object values = new Launch(Profiles.class).files(FILES).env(env).args(args).observe(context -> {
            Map<String, String> read = new LinkedHashMap<>();
            for (String key : List.of("page-size", "timeout", "vat", "currency", "port")) {
                read.put(key, context.getEnvironment().getProperty("shop." + key));
            }
            return read;
        });
        return new WhoWins(FILES, env, List.of(args), values);
    }
}

// #region toolbar
@Component
@Profile("dev")
class DebugToolbar {}
// #endregion
