package beanlings.messaging;

import beanlings.common.Wait;
import beanlings.messaging.shop.OrderRouting;
import beanlings.messaging.shop.PaymentListener;
import beanlings.messaging.shop.PaymentListener.PaymentRequested;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.amqp.core.Queue;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.transaction.annotation.EnableTransactionManagement;

/** Runs the idempotent listener that the debrief shows: one payment is sent twice, and another fails once. */
final class RabbitShop {
    @EnableTransactionManagement
    static class Transactions {}

    /** Its first debit of 30 fails, after the payment has been marked. */
    static class Unsteady extends JdbcTemplate {
        volatile int failures;
        volatile boolean sawLast;

        @Override
        public int update(String sql, Object... args) {
            if (sql.contains("wallets") && args[0].equals(30) && failures++ == 0) {
                throw new IllegalStateException("The database is busy");
            }
            int rows = super.update(sql, args);
            sawLast |= args[0].equals(1);
            return rows;
        }
    }

    private RabbitShop() {}

    static Map<String, Object> record(RabbitServer rabbit) throws Exception {
        var database = new SingleConnectionDataSource("jdbc:sqlite::memory:", true);
        Unsteady jdbc = new Unsteady();
        jdbc.setDataSource(database);
        jdbc.execute("CREATE TABLE wallets (user_id INTEGER PRIMARY KEY, balance INTEGER)");
        jdbc.execute("CREATE TABLE processed_payments (payment_id TEXT PRIMARY KEY)");
        jdbc.execute("INSERT INTO wallets VALUES (1, 1000)");
        try (var application = rabbit.application(Map.of("spring.rabbitmq.listener.simple.prefetch", 1), beans -> {
            beans.register(Transactions.class, OrderRouting.class, PaymentListener.class);
            beans.registerBean("payments", Queue.class, () -> new Queue("payments"));
            beans.registerBean(JdbcTemplate.class, () -> jdbc);
            beans.registerBean(DataSourceTransactionManager.class, () -> new DataSourceTransactionManager(database));
        })) {
            RabbitTemplate template = application.getBean(RabbitTemplate.class);
            template.invoke(inOrder -> {
                for (int amount : List.of(200, 200, 30, 1)) {
                    inOrder.convertAndSend("payments", new PaymentRequested("pay-" + amount, 1, amount));
                }
                return null;
            });
            Wait.until("the last payment is taken", () -> jdbc.sawLast);
        }
        return new TreeMap<>(Map.of("balance", jdbc.queryForObject("SELECT balance FROM wallets", Integer.class),
                "processed", jdbc.queryForList("SELECT * FROM processed_payments ORDER BY 1", String.class)));
    }
}
