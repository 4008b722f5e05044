package sms;

public class SmsAutoConfiguration {
    public HttpSmsSender smsSender(String apiKey) {
        return new HttpSmsSender(apiKey);
    }
}
