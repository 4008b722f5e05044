package beanlings.transactions.lessons;

import static org.springframework.transaction.support.TransactionSynchronizationManager.registerSynchronization;

import beanlings.transactions.lessons.Tables.CardDeclinedException;
import beanlings.transactions.lessons.Tables.SoldOutException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionTemplate;

class Orders {
    @Autowired Tables tables;
    @Autowired SideServices side;
    @Autowired TransactionTemplate template;

    // #region place
    @Transactional
    public void place(String item) {
        tables.insertOrder(item);
        tables.takeStock(item);
    }
    // #endregion

    // #region checked
    @Transactional
    public void pay(String item, String card)
            throws CardDeclinedException {
        tables.insertOrder(item);
        tables.charge(card); // throws, and the order is committed
    }
    // #endregion

    @Transactional(rollbackFor = Exception.class)
    public void buy(String item, String card)
            throws CardDeclinedException {
        tables.insertOrder(item);
        tables.charge(card);
    }

    @Transactional
    public String checkOut(String item) {
        tables.insertOrder(item);
        try {
            tables.takeStock(item);
        } catch (SoldOutException e) {
            // #region rollback-only
            TransactionAspectSupport.currentTransactionStatus().setRollbackOnly();
            // #endregion
            return "sold out";
        }
        return "placed";
    }

    public List<String> importAll(List<String> items) {
        List<String> rejected = new ArrayList<>();
        for (String item : items) {
            try {
                // #region template
                template.executeWithoutResult(status -> {
                    tables.insertOrder(item);
                    tables.takeStock(item);
                });
                // #endregion
            } catch (SoldOutException e) {
                rejected.add(item);
            }
        }
        return rejected;
    }

    @Transactional
    public void placeWithPoints(String user) {
        tables.insertOrder("tea");
        try {
            side.award(user);
        } catch (IllegalStateException e) {
            tables.write("no points");
        }
    }

    @Transactional
    public void placeAudited(String item) {
        tables.insertOrder(item);
        side.record("tried " + item);
        side.reserve(item);
    }

    @Transactional(rollbackFor = Exception.class)
    public void ship(String item, ExecutorService pool) throws Exception {
        Future<String> label = pool.submit(() -> printLabel(item));
        tables.insertOrder(item);
        tables.write(label.get()); // on the transaction's own thread
        tables.takeStock(item);
    }

    @Transactional
    public void placeAndNotify(String item, ExecutorService pool, Runnable sendMail) {
        // #region after-commit
        registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                pool.execute(sendMail);
            }
        });
        // #endregion
        place(item);
    }

    @Transactional
    public void countFromAnotherThread(ExecutorService pool) throws Exception {
        tables.insertOrder("tea");
        String count = "SELECT count(*) FROM shop_rows";
        tables.write("saw " + pool.submit(() -> tables.jdbc.queryForObject(count, Integer.class)).get());
    }

    private static String printLabel(String item) {
        return "label " + item;
    }
}
