package beanlings.transactions.lessons;

import beanlings.transactions.Database;
import beanlings.transactions.Outcome;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.jdbc.core.JdbcTemplate;

/** Runs the Java that the lessons show. */
public final class LessonScenarios {
    record Result(String thrown, List<String> rows) {}

    private static final String ALL_ROWS = "SELECT label FROM shop_rows UNION ALL SELECT label FROM audit_rows";
    private static final String INSERT = "INSERT INTO shop_rows VALUES ('row')";

    private final Map<String, Result> seen = new LinkedHashMap<>();
    private final JdbcTemplate jdbc;

    private LessonScenarios(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
        jdbc.execute("CREATE TABLE shop_rows (label TEXT)");
        jdbc.execute("CREATE TABLE audit.audit_rows (label TEXT)");
    }

    public static Map<String, Result> record() throws IOException {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        try (Database database = new Database(List.of("audit"));
                var context = database.start(Tables.class, SideServices.class, Orders.class)) {
            LessonScenarios scenarios = new LessonScenarios(context.getBean(JdbcTemplate.class));
            scenarios.oneThread(context.getBean(Orders.class));
            scenarios.twoThreads(context.getBean(Orders.class), pool);
            scenarios.byHand(new PlainJdbc(database.pool));
            return scenarios.seen;
        } finally {
            pool.shutdown();
        }
    }

    private void oneThread(Orders orders) {
        run("place", () -> orders.place("tea"));
        run("place sold out", () -> orders.place("ghost"));
        run("checked", () -> orders.pay("tea", "expired"));
        run("rollbackFor", () -> orders.buy("tea", "expired"));
        run("rollback-only", () -> orders.checkOut("ghost"));
        run("template", () -> orders.importAll(List.of("tea", "ghost", "mug")));
        run("nested", () -> orders.placeWithPoints("guest"));
        run("audit", () -> orders.placeAudited("ghost"));
    }

    private void twoThreads(Orders orders, ExecutorService pool) {
        run("ship sold out", () -> orders.ship("ghost", pool));
        run("uncommitted rows", () -> orders.countFromAnotherThread(pool));
        for (String item : List.of("tea", "ghost")) {
            run("afterCommit " + item, () -> {
                orders.placeAndNotify(item, pool, () -> jdbc.update("INSERT INTO audit_rows VALUES ('mail')"));
                pool.submit(() -> {}).get();
            });
        }
    }

    private void byHand(PlainJdbc plain) {
        run("by hand", () -> plain.byHand(INSERT, "INSERT INTO nowhere VALUES (1)"));
    }

    private void run(String name, Outcome.Action action) {
        seen.put(name, new Result(Outcome.thrownBy(action), jdbc.queryForList(ALL_ROWS, String.class)));
        jdbc.update("DELETE FROM shop_rows");
        jdbc.update("DELETE FROM audit_rows");
    }
}
