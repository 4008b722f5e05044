package shop;

import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

@Component
@Profile("!prod")
public class LoggingMailer implements Mailer {
    @Override
    public String send(String to) {
        return "would have sent to " + to;
    }
}
