package beanlings.jpa;

import beanlings.jpa.shop.Coupon;
import beanlings.jpa.shop.CouponRepository;
import beanlings.jpa.shop.Customer;
import beanlings.jpa.shop.CustomerRepository;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.ApplicationContext;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** What the lessons' examples send. */
final class Mappings {
    static Map<String, List<String>> record(ApplicationContext context, Wire db) throws SQLException {
        db.execute("create table customers (id integer primary key, home_town text, points integer, mail text)");
        CustomerRepository customers = context.getBean(CustomerRepository.class);
        Map<String, List<String>> cases = new LinkedHashMap<>();
        cases.put("save", sentBy(() -> customers.save(new Customer())));
        cases.put("derived", sentBy(() -> customers.findByHomeTownOrderByPointsDesc("York")));
        cases.put("query", sentBy(() -> customers.regulars(0, ".org", PageRequest.of(2, 10, Sort.by("email")))));
        cases.put("modifying", sentBy(() -> customers.expirePoints(5)));
        cases.put("deleteAll", sentBy(customers::deleteAll));
        cases.put("noId", sentBy(() -> context.getBean(CouponRepository.class).save(new Coupon(null, 5))));
        return cases;
    }

    private static List<String> sentBy(Runnable call) {
        Wire.drain();
        try {
            call.run();
            return Wire.drain();
        } catch (RuntimeException e) {
            List<String> log = new ArrayList<>(Wire.drain());
            log.add("! " + e.getClass().getSimpleName());
            return log;
        }
    }
}
