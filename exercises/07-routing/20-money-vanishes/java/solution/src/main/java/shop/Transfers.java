package shop;

import org.springframework.stereotype.Service;

@Service
public class Transfers {
    private final East east;
    private final West west;

    public Transfers(East east, West west) {
        this.east = east;
        this.west = west;
    }

    public void send(String payer, String payee, int amount) {
        east.debit(payer, payee, amount);
    }

    public void relay() {
        for (Transfer due : east.due()) {
            west.credit(due.id(), due.payee(), due.amount());
            east.settle(due.id());
        }
    }
}
