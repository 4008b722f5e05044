package shop;

public class Base {
    public void ping() {}

    public void describe(String id) {}
}
