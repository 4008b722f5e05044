package shop;

import org.springframework.stereotype.Component;

@Component
public class SmtpMailer implements Mailer {
    @Override
    public String send(String to) {
        return "sent to " + to;
    }
}
