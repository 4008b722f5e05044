package beanlings.ioc.chapter.methods.parameters;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

record MailServer(String host) {}

record Newsletter(MailServer server) {}

// #region parameters
@Configuration
class MailConfig {
    @Bean
    MailServer mailServer() {
        return new MailServer("smtp.example.com");
    }

    @Bean
    Newsletter newsletter(MailServer server) {
        return new Newsletter(server);
    }
}
// #endregion
