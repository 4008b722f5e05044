package shop;

public class NotAMemberException extends RuntimeException {
    public NotAMemberException(String message) {
        super(message);
    }
}
