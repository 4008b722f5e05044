package beanlings.aop.lessons;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;

class RefundService {
    public String refund(int orderId) {
        return "refunded " + orderId;
    }

    // #region this
    public List<String> refundAll(List<Integer> orderIds) {
        // With no receiver, Java supplies one: this.refund(id).
        return orderIds.stream().map(id -> refund(id)).toList();
    }
    // #endregion

    @Lazy @Autowired private RefundService self;

    public List<String> refundEach(List<Integer> orderIds) {
        return orderIds.stream().map(id -> self.refund(id)).toList();
    }
}
