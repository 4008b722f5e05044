package beanlings.jpa.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** An entity whose id the application assigns, so that its INSERT can wait for the flush. */
@Entity
public class Coupon {
    @Id
    private String code;

    private int percent;

    protected Coupon() {}

    public Coupon(String code, int percent) {
        this.code = code;
        this.percent = percent;
    }

    @Override
    public String toString() {
        return code + "|" + percent;
    }
}
