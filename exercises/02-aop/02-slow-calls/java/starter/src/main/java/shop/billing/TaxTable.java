package shop.billing;

import org.springframework.stereotype.Service;

@Service
public class TaxTable {
    public int taxOn(int cents) {
        return Math.round(cents / 5f);
    }
}
