package beanlings.cloud;

import beanlings.cloud.shop.ShippingFees;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.cloud.context.refresh.ContextRefresher;
import org.springframework.context.ApplicationContext;

/** Which beans see a changed property. */
final class Refresh {
    record Seen(int plain, int bound, int scoped) {}

    static class Plain {
        @Value("${shop.shipping-fee}")
        int fee;
    }

    @ConfigurationProperties("shop")
    static class Bound {
        int shippingFee;

        public void setShippingFee(int fee) {
            shippingFee = fee;
        }
    }

    static List<Seen> record(ApplicationContext context) {
        Plain plain = context.getBean(Plain.class);
        Bound bound = context.getBean(Bound.class);
        ShippingFees scoped = context.getBean(ShippingFees.class);
        List<Seen> seen = new ArrayList<>();
        seen.add(new Seen(plain.fee, bound.shippingFee, scoped.fee()));
        System.setProperty("shop.shipping-fee", "250");
        context.getBean(ContextRefresher.class).refresh();
        seen.add(new Seen(plain.fee, bound.shippingFee, scoped.fee()));
        System.clearProperty("shop.shipping-fee");
        return seen;
    }
}
