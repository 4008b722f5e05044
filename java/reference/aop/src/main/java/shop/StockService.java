package shop;

public class StockService extends Base {
    @Timed
    public void take(String item, String count) {}

    @Audited
    public void findOne(String id) {}
}
