package shop;

import com.baomidou.dynamic.datasource.annotation.DSTransactional;
import org.springframework.stereotype.Service;

@Service
public class Transfers {
    private final East east;
    private final West west;

    public Transfers(East east, West west) {
        this.east = east;
        this.west = west;
    }

    @DSTransactional
    public void send(String payer, String payee, int amount) {
        east.debit(payer, amount);
        west.credit(payee, amount);
    }

    public void relay() {}
}
