package shop.billing;

public class InvoiceService {
    public void send(String id) {}
}
