package shop;

import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

@Component
@Profile("prod")
public class SmtpMailer implements Mailer {
    @Override
    public String send(String to) {
        return "sent to " + to;
    }
}
