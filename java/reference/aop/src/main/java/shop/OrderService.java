package shop;

@Audited
public class OrderService extends Base {
    public void place(String user, String item) {}

    @Timed
    public void cancel(String id) {}

    public void findAll() {}

    @Override
    public void describe(String id) {}
}
