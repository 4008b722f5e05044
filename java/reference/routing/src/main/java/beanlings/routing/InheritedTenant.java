package beanlings.routing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The tenant that a pool's thread sees in an InheritableThreadLocal, by the tenant that submitted the task. */
final class InheritedTenant {
    static Map<String, String> record() throws Exception {
        ThreadLocal<String> tenant = new InheritableThreadLocal<>();
        ExecutorService pool = Executors.newFixedThreadPool(1);
        Map<String, String> seen = new LinkedHashMap<>();
        for (String submitter : List.of("acme", "globex")) {
            tenant.set(submitter);
            seen.put(submitter, pool.submit(tenant::get).get());
        }
        pool.shutdown();
        return seen;
    }
}
