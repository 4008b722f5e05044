package beanlings.ioc.chapter.starter;

import beanlings.ioc.Launch;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;

public final class Starters {
    private Starters() {}

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("key", senders(new Launch(Shop.class).args("--sms.api-key=k")));
        outcomes.put("noKey", senders(new Launch(Shop.class)));
        outcomes.put("own", senders(new Launch(Shop.class, OwnSender.class).args("--sms.api-key=k")));
        outcomes.put("excluded", senders(new Launch(Shop.class)
                .args("--sms.api-key=k", "--spring.autoconfigure.exclude=" + SmsAutoConfiguration.class.getName())));
        outcomes.put("unordered", platform(AlertAutoConfiguration.class, true));
        outcomes.put("ordered", platform(AlertsAutoConfiguration.class, true));
        outcomes.put("metricsOff", platform(AlertsAutoConfiguration.class, false));
        return outcomes;
    }

    private static Object platform(Class<?> alerts, boolean metrics) {
        return new Launch(ShopWithoutSearch.class)
                .starter(MetricsAutoConfiguration.class).starter(alerts).starter(SearchAutoConfiguration.class)
                .args("--metrics.enabled=" + metrics)
                .observe(context -> Stream.of("metrics", "alerts", "searchIndex").filter(context::containsBean).toList());
    }

    private static Object senders(Launch launch) {
        return launch.starter(SmsAutoConfiguration.class).observe(context -> context.getBeanNamesForType(SmsSender.class));
    }
}

@EnableAutoConfiguration
class Shop {}

interface SmsSender {}

record HttpSmsSender(String apiKey) implements SmsSender {}

class OwnSender implements SmsSender {}

// #region sms
@AutoConfiguration
@ConditionalOnProperty("sms.api-key")
class SmsAutoConfiguration {
    @Bean
    @ConditionalOnMissingBean
    SmsSender smsSender(@Value("${sms.api-key}") String apiKey) {
        return new HttpSmsSender(apiKey);
    }
}
// #endregion

// The twins of the classes in the exercise on the conditions report.

class SearchIndex {}

class Metrics {}

class Alerts {}

@EnableAutoConfiguration(exclude = SearchAutoConfiguration.class)
class ShopWithoutSearch {}

@AutoConfiguration
class SearchAutoConfiguration {
    @Bean
    SearchIndex searchIndex() {
        return new SearchIndex();
    }
}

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

@AutoConfiguration
class AlertAutoConfiguration {
    @Bean
    @ConditionalOnBean(Metrics.class)
    Alerts alerts() {
        return new Alerts();
    }
}

// #region after
@AutoConfiguration(after = MetricsAutoConfiguration.class)
class AlertsAutoConfiguration {
    @Bean
    @ConditionalOnBean(Metrics.class)
    Alerts alerts() {
        return new Alerts();
    }
}
// #endregion
