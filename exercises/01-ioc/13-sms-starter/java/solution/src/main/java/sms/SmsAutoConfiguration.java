package sms;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;

@AutoConfiguration
@ConditionalOnProperty("sms.api-key")
public class SmsAutoConfiguration {
    @Bean
    @ConditionalOnMissingBean
    public SmsSender smsSender(@Value("${sms.api-key}") String apiKey) {
        return new HttpSmsSender(apiKey);
    }
}
