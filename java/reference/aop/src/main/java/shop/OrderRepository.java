package shop;

public class OrderRepository {
    public void save(String order) {}

    public void findAll() {}
}
