package beanlings.aop.lessons;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;

class ReportService {
    // #region self
    @Lazy
    @Autowired
    private ReportService self;
    // #endregion
}
