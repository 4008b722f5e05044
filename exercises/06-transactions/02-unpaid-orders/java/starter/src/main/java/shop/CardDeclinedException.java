package shop;

public class CardDeclinedException extends Exception {
    public CardDeclinedException(String message) {
        super(message);
    }
}
