package sms;

public class HttpSmsSender implements SmsSender {
    private final String apiKey;

    public HttpSmsSender(String apiKey) {
        this.apiKey = apiKey;
    }

    @Override
    public String send(String number) {
        return "sent to " + number + " with " + apiKey;
    }
}
