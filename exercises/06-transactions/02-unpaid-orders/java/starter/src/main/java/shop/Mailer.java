package shop;

import org.springframework.stereotype.Component;

@Component
public class Mailer {
    public void sendReceipt(String customer) throws ReceiptException {
        if (customer.equals("bo")) {
            throw new ReceiptException("The mailbox is full");
        }
    }
}
