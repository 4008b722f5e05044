package platform;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.annotation.Bean;

@AutoConfiguration
public class AlertsAutoConfiguration {
    @Bean
    @ConditionalOnBean(Metrics.class)
    public Alerts alerts(Metrics metrics) {
        return new Alerts(metrics);
    }
}
