package shop;

import java.util.ArrayList;
import java.util.List;
import lombok.Data;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

@Data
@Component
@ConfigurationProperties("shop.mail")
public class MailProperties {
    private String fromAddress;
    private List<String> bcc = new ArrayList<>();
    private Retry retry = new Retry();
    private List<Server> servers = new ArrayList<>();

    @Data
    public static class Retry {
        private int maxAttempts = 3;
        private long waitMillis = 1000;
    }

    @Data
    public static class Server {
        private String host;
        private int port = 25;
    }
}
