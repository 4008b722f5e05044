package shop;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class CheckoutService {
    private final Tables tables;
    private final PointsService points;

    public CheckoutService(Tables tables, PointsService points) {
        this.tables = tables;
        this.points = points;
    }

    @Transactional
    public String checkOut(String customer, String item) {
        tables.insertOrder(customer, item);
        try {
            points.award(customer);
        } catch (NotAMemberException e) {
            // A guest may order all the same.
        }
        try {
            tables.takeStock(item);
        } catch (SoldOutException e) {
            return "sold out";
        }
        return "placed";
    }
}
