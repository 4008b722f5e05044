package beanlings.transactions.lessons;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The first case of the prediction. Worker runs them all, for the recording that is its key. */
class CaseA {
    @Autowired Tables tables;
    @Autowired CaseA other;

    // #region beans
    @Transactional(propagation = Propagation.REQUIRED)
    public void outer() {
        tables.write("outer");
        try {
            other.inner();
        } catch (IllegalStateException e) {
            // Carries on.
        }
    }

    // In the other bean:
    @Transactional(propagation = Propagation.REQUIRED)
    public void inner() {
        tables.write("inner");
        throw new IllegalStateException();
    }
    // #endregion
}
