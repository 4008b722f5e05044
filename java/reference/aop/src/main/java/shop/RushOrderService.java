package shop;

public class RushOrderService extends OrderService {
    @Override
    public void cancel(String id) {}

    public void hurry() {}
}
