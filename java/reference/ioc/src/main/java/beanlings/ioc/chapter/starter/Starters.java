package beanlings.ioc.chapter.starter;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;

class Metrics {}

// #region metrics
@AutoConfiguration
@ConditionalOnProperty("metrics.enabled")
class MetricsAutoConfiguration {
    @Bean
    @ConditionalOnMissingBean
    Metrics metrics() {
        return new Metrics();
    }
}
// #endregion
