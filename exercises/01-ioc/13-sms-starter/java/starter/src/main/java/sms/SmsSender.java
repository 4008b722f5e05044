package sms;

public interface SmsSender {
    String send(String number);
}
