package shop;

import java.io.IOException;

public class ReceiptException extends IOException {
    public ReceiptException(String message) {
        super(message);
    }
}
