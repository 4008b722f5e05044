package beanlings.cloud;

import beanlings.cloud.shop.ShippingFees;
import beanlings.cloud.shop.StockClient;
import beanlings.cloud.shop.StockLookup;
import beanlings.cloud.shop.Tracing;
import java.io.IOException;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.http.HttpMessageConverters;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.cloud.openfeign.EnableFeignClients;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** One application is both the gateway and the Feign caller, since a start costs more than all the scenarios. */
@EnableAutoConfiguration
@EnableFeignClients(clients = {StockClient.class, Clients.Echo.class, Clients.Dead.class, Clients.Missing.class})
@Import({StockLookup.class, ShippingFees.class, Tracing.Forwarder.class, Refresh.Plain.class, Refresh.Bound.class})
class Application {
    @Bean
    HttpMessageConverters converters() {
        return new HttpMessageConverters();
    }

    static ConfigurableApplicationContext start(Backend backend, String routes) throws IOException {
        String instances = "spring.cloud.discovery.client.simple.instances.";
        return new SpringApplicationBuilder(Application.class).properties(
                "spring.config.name=application," + routes, "server.address=127.0.0.1", "server.port=0",
                "spring.main.banner-mode=off", "logging.level.root=off",
                instances + "echo[0].uri=" + backend.uri(), instances + "stock[0].uri=" + backend.uri(),
                instances + "dead[0].uri=" + backend.deadUri()).run();
    }
}
