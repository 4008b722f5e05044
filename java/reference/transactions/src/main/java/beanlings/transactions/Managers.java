package beanlings.transactions;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Which manager a method gets, what Boot sets up, the template, and the place of the advice among aspects. */
final class Managers {
    private static final List<String> log = new ArrayList<>();
    private static JdbcTemplate shop;
    private static JdbcTemplate stock;

    static class Writer {
        @Transactional
        public void unnamed() {
            writeBothAndFail();
        }

        @Transactional("stockManager")
        public void named() {
            writeBothAndFail();
        }

        @Transactional(transactionManager = "missing")
        public void misnamed() {
            writeBothAndFail();
        }
    }

    static class Equals {
        @Bean
        PlatformTransactionManager shopManager(DataSource dataSource) {
            return new DataSourceTransactionManager(dataSource);
        }

        @Bean
        PlatformTransactionManager stockManager() {
            return new DataSourceTransactionManager(stock.getDataSource());
        }
    }

    static class WithPrimary extends Equals {
        @Bean
        @Primary
        @Override
        PlatformTransactionManager shopManager(DataSource dataSource) {
            return super.shopManager(dataSource);
        }
    }

    static class SecondDataSource {
        @Bean(destroyMethod = "")
        DataSource stockDataSource() {
            return stock.getDataSource();
        }
    }

    @Aspect
    static class Unordered {
        @Before("execution(* unnamed())")
        public void look() {
            log.add(getClass().getSimpleName() + " " + TransactionSynchronizationManager.isActualTransactionActive());
        }
    }

    @Aspect
    @Order(0)
    static class Early extends Unordered {}

    static Map<String, Object> record() throws IOException {
        Map<String, Object> seen = new LinkedHashMap<>();
        try (Database first = new Database(List.of());
                Database second = new Database(List.of())) {
            shop = new JdbcTemplate(first.pool);
            stock = new JdbcTemplate(second.pool);
            shop.execute("CREATE TABLE marks (id INTEGER)");
            stock.execute("CREATE TABLE marks (id INTEGER)");
            for (Class<?> managers : List.of(Equals.class, WithPrimary.class)) {
                try (var context = first.start(managers, Writer.class)) {
                    Writer writer = context.getBean(Writer.class);
                    seen.put(managers.getSimpleName() + " unnamed", left(writer::unnamed));
                    seen.put(managers.getSimpleName() + " named", left(writer::named));
                    seen.put(managers.getSimpleName() + " misnamed", left(writer::misnamed));
                }
            }
            try (var context = first.start(SecondDataSource.class, Writer.class)) {
                seen.put("no manager", left(context.getBean(Writer.class)::unnamed));
            }
            try (var context = first.start(Unordered.class, Early.class, Writer.class)) {
                seen.put("automatic manager", context.getBean("transactionManager").getClass().getSimpleName());
                seen.put("automatic unnamed", left(context.getBean(Writer.class)::unnamed));
                seen.put("aspects see a transaction", log);
                template(context.getBean(TransactionTemplate.class), seen);
            }
        }
        return seen;
    }

    private static void template(TransactionTemplate template, Map<String, Object> seen) {
        seen.put("template returns", left(() -> template.execute(status -> mark(shop))));
        seen.put("template throws", left(() -> template.executeWithoutResult(status -> writeBothAndFail())));
        seen.put("template checked", left(() -> template.executeWithoutResult(status -> {
            mark(shop);
            Managers.<RuntimeException>sneak(new IOException());
        })));
        seen.put("template rollback-only", left(() -> template.executeWithoutResult(status -> {
            mark(shop);
            status.setRollbackOnly();
        })));
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private static int mark(JdbcTemplate jdbc) {
        return jdbc.update("INSERT INTO marks VALUES (1)");
    }

    private static void writeBothAndFail() {
        mark(shop);
        mark(stock);
        throw new IllegalStateException();
    }

    /** The exception, then the rows left in the shop's database and in the stock database. */
    private static List<Object> left(Outcome.Action action) {
        return List.of(Outcome.thrownBy(action), shop.update("DELETE FROM marks"), stock.update("DELETE FROM marks"));
    }
}
