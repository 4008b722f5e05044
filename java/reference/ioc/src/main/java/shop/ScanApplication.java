package shop;

import beanlings.ioc.Launch;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Three main classes for one shop. They are local classes, so that no scan finds them. */
public final class ScanApplication {
    private ScanApplication() {}

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("default", beansOf(plain()));
        outcomes.put("both", beansOf(wider()));
        outcomes.put("paymentsOnly", beansOf(elsewhere()));
        return outcomes;
    }

    private static Object beansOf(Class<?> main) {
        return new Launch(main).observe(
                context -> Stream.of("orderService", "paymentGateway").filter(context::containsBean).toList());
    }

    private static Class<?> plain() {
        // #region main
        @SpringBootApplication
        class ShopApplication {
            public static void main(String[] args) {
                SpringApplication.run(ShopApplication.class, args);
            }
        }
        // #endregion
        return ShopApplication.class;
    }

    private static Class<?> wider() {
        // #region wider
        @SpringBootApplication(scanBasePackages = {"shop", "payments"})
        class ShopApplication {}
        // #endregion
        return ShopApplication.class;
    }

    private static Class<?> elsewhere() {
        @SpringBootApplication(scanBasePackages = "payments")
        class ShopApplication {}
        return ShopApplication.class;
    }
}
