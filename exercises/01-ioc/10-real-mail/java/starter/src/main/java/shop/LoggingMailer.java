package shop;

import org.springframework.stereotype.Component;

@Component
public class LoggingMailer implements Mailer {
    @Override
    public String send(String to) {
        return "would have sent to " + to;
    }
}
