package payments;

public interface PaymentGateway {
    void charge(int cents);
}
