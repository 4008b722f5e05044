package beanlings.ioc.chapter.methods;

import beanlings.ioc.Launch;
import beanlings.ioc.Log;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

public final class BeanMethods {
    private BeanMethods() {}

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("configuration", serversOf(MailConfig.class));
        outcomes.put("unproxied", serversOf(Unproxied.class));
        outcomes.put("component", serversOf(Plain.class));
        return outcomes;
    }

    private static Object serversOf(Class<?> configuration) {
        new Launch(configuration).observe(context -> null);
        return Log.take();
    }
}

class MailServer {
    MailServer(String host) {
        Log.log("opened");
    }

    public void close() {
        Log.log("closed");
    }
}

record Newsletter(MailServer server) {}

record Receipts(MailServer server) {}

// #region calls
@Configuration
class MailConfig {
    @Bean
    MailServer mailServer() {
        return new MailServer("smtp.example.com");
    }

    @Bean
    Newsletter newsletter() {
        return new Newsletter(mailServer());
    }

    @Bean
    Receipts receipts() {
        return new Receipts(mailServer());
    }
}
// #endregion

@Configuration(proxyBeanMethods = false)
class Unproxied extends MailConfig {}

@Component
class Plain {
    @Bean
    MailServer mailServer() {
        return new MailServer("smtp.example.com");
    }

    @Bean
    Newsletter newsletter() {
        return new Newsletter(mailServer());
    }
}
