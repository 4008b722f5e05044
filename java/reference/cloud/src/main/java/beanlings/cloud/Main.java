package beanlings.cloud;

import beanlings.common.Recorder;
import com.alibaba.nacos.api.common.Constants;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.cloud.loadbalancer.cache.LoadBalancerCacheProperties;
import org.springframework.cloud.openfeign.FeignClientProperties;

public final class Main {
    public static void main(String[] args) throws Exception {
        Recorder recorder = new Recorder(args[0], "spring-boot", "spring-cloud-gateway-server",
                "spring-cloud-openfeign-core", "spring-cloud-loadbalancer", "resilience4j-circuitbreaker", "nacos-api");
        recorder.write("defaults", defaults());
        recorder.write("breaker", Breakers.record());
        recorder.write("round-robin", RoundRobin.record());
        recorder.write("heap", Heaps.record());
        try (Backend backend = new Backend()) {
            try (var context = Application.start(backend, "routes")) {
                recorder.write("gateway", Routes.record(context));
                recorder.write("feign", Clients.record(context, backend));
                recorder.write("fallbacks", Fallbacks.record(context));
                recorder.write("refresh", Refresh.record(context));
            }
            try (var context = Application.start(backend, "old-prefix")) {
                recorder.write("gateway-old-prefix", Routes.send(context, "GET /old/a"));
            }
        }
    }

    private static Map<String, Object> defaults() {
        feign.Request.Options feign = new feign.Request.Options();
        return new TreeMap<>(Map.of(
                "beatInterval", Constants.DEFAULT_HEART_BEAT_INTERVAL,
                "beatTimeout", Constants.DEFAULT_HEART_BEAT_TIMEOUT,
                "deleteTimeout", Constants.DEFAULT_IP_DELETE_TIMEOUT,
                "group", Constants.DEFAULT_GROUP,
                "readTimeout", feign.readTimeoutMillis(),
                "defaultClientConfig", new FeignClientProperties().getDefaultConfig(),
                "instanceCacheTtl", new LoadBalancerCacheProperties().getTtl().toMillis()));
    }
}
