package shop;

public enum Status {
    NEW(10),
    PAID(20),
    SENT(40);

    private final int code;

    Status(int code) {
        this.code = code;
    }
}
