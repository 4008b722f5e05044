package beanlings.ioc.chapter.settings;

import beanlings.ioc.Launch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

/** Auto-configuration is what makes a placeholder without a value an error. */
@EnableAutoConfiguration
public final class Placeholders {
    private static final Map<String, String> FILES =
            Map.of("application.yml", "shop.shipping.fee: 490\nshop.carrier.token: ${CARRIER_TOKEN}\n");

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("mailer", new Launch(Placeholders.class, Smtp.class).env(Map.of("MAIL_HOST", "smtp.example.com"))
                .observe(context -> context.getBean(Smtp.class).address));
        outcomes.put("shipping", new Launch(Placeholders.class, Shipping.class).files(FILES).env(Map.of("CARRIER_TOKEN", "t1"))
                .observe(context -> context.getBean(Shipping.class).settings));
        outcomes.put("noToken", new Launch(Placeholders.class, Shipping.class).files(FILES).observe(context -> "starts"));
        return outcomes;
    }
}

// #region value
@Component
class Smtp {
    final String address;

    Smtp(@Value("${mail.host}") String host,
         @Value("${mail.port:25}") int port) {
        address = host + ":" + port;
    }
}
// #endregion

@Service
class Shipping {
    final List<Object> settings;

    Shipping(@Value("${shop.shipping.fee}") int fee,
             @Value("${shop.shipping.free-from:5000}") int freeFrom,
             @Value("${shop.carrier.token}") String token) {
        settings = List.of(fee, freeFrom, token);
    }
}
