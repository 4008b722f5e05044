package platform;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;

@AutoConfiguration
@ConditionalOnProperty("metrics.enabled")
public class MetricsAutoConfiguration {
    @Bean
    public Metrics metrics() {
        return new Metrics();
    }
}
