package beanlings.aop.lessons;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;

@RequireRole("clerk")
class RefundService {
    public String refund(int orderId) {
        return "refunded " + orderId;
    }

    @RequireRole("admin")
    public String writeOff(int orderId) {
        return "written off " + orderId;
    }

    // #region this
    public List<String> refundAll(List<Integer> orderIds) {
        // With no receiver, Java supplies one: this.refund(id).
        return orderIds.stream().map(id -> refund(id)).toList();
    }
    // #endregion

    // #region self
    @Lazy @Autowired private RefundService self;

    public List<String> refundEach(List<Integer> orderIds) {
        return orderIds.stream().map(id -> self.refund(id)).toList();
    }
    // #endregion
}
