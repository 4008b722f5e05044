package shop;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Service;

@Service
public class RefundService {
    private final Bank bank;

    @Lazy
    @Autowired
    private RefundService self;

    public RefundService(Bank bank) {
        this.bank = bank;
    }

    @Audited
    public void refund(int orderId) {
        bank.payBack(orderId);
    }

    public void recall(List<Integer> orderIds) {
        for (int orderId : orderIds) {
            self.refund(orderId);
        }
    }
}
