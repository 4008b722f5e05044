package beanlings.ioc.chapter.settings;

import beanlings.ioc.Launch;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.stereotype.Component;

@EnableConfigurationProperties(MailProperties.class)
public final class Binding {
    private static final String YAML = """
            shop:
              mail:
                from-address: shop@example.com
                bcc: [a@example.com, b@example.com]
                retry:
                  max-attempts: 5
                servers:
                  - host: smtp.example.com
              search:
                page-size: 50
            """;

    public static Object record() {
        return new Launch(Binding.class, SearchProperties.class).files(Map.of("application.yml", YAML))
                .env(Map.of("SHOP_MAIL_BCC_0", "c@example.com"))
                .observe(context -> List.of(context.getBean(MailProperties.class).toString(),
                        context.getBean(SearchProperties.class).getPageSize()));
    }
}

// #region search
@Component
@ConfigurationProperties("shop.search")
class SearchProperties {
    private int pageSize = 20;

    public int getPageSize() { return pageSize; }

    public void setPageSize(int size) { pageSize = size; }
}
// #endregion

// #region mail
@ConfigurationProperties("shop.mail")
record MailProperties(String fromAddress,
                      @DefaultValue List<String> bcc,
                      @DefaultValue Retry retry,
                      @DefaultValue List<Server> servers) {

    record Retry(@DefaultValue("3") int maxAttempts,
                 @DefaultValue("1000") int waitMillis) {}

    record Server(String host, @DefaultValue("25") int port) {}
}
// #endregion
