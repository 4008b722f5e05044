package beanlings.cloud;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.springframework.cloud.client.DefaultServiceInstance;
import org.springframework.cloud.client.ServiceInstance;
import org.springframework.cloud.loadbalancer.core.RoundRobinLoadBalancer;
import org.springframework.cloud.loadbalancer.core.ServiceInstanceListSupplier;
import org.springframework.cloud.loadbalancer.support.SimpleObjectProvider;
import reactor.core.publisher.Flux;

/** Which instance is chosen as their number changes: pairs of that number and the index, or -1 for none. */
final class RoundRobin implements ServiceInstanceListSupplier {
    private int count;

    static List<List<Integer>> record() {
        RoundRobin supplier = new RoundRobin();
        var balancer = new RoundRobinLoadBalancer(new SimpleObjectProvider<>(supplier), "stock", 0);
        Random random = new Random(1);
        List<List<Integer>> choices = new ArrayList<>();
        for (int call = 0; call < 100; call++) {
            if (call % 4 == 0) {
                supplier.count = random.nextInt(5);
            }
            var response = balancer.choose().block();
            choices.add(List.of(supplier.count, response.hasServer() ? response.getServer().getPort() : -1));
        }
        return choices;
    }

    @Override
    public String getServiceId() {
        return "stock";
    }

    @Override
    public Flux<List<ServiceInstance>> get() {
        return Flux.just(IntStream.range(0, count)
                .<ServiceInstance>mapToObj(port -> new DefaultServiceInstance("", "stock", "host", port, false)).toList());
    }
}
