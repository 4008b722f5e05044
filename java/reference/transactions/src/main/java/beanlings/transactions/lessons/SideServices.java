package beanlings.transactions.lessons;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

class SideServices {
    @Autowired Tables tables;

    // #region nested
    @Transactional(propagation = Propagation.NESTED)
    // #endregion
    public void award(String user) {
        tables.write("points " + user);
        requireMember(user);
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW)
    public void record(String text) {
        tables.insertAudit(text);
    }

    // #region mandatory
    @Transactional(propagation = Propagation.MANDATORY)
    public void reserve(String item) {
        tables.takeStock(item);
    }
    // #endregion

    private static void requireMember(String user) {
        if (user.equals("guest")) {
            throw new IllegalStateException("Not a member");
        }
    }
}
