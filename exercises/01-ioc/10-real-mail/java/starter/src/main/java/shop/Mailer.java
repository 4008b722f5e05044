package shop;

public interface Mailer {
    String send(String to);
}
