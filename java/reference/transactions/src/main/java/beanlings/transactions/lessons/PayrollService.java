package beanlings.transactions.lessons;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;

class PayrollService {
    // #region self
    @Lazy
    @Autowired
    private PayrollService self;
    // #endregion
}
