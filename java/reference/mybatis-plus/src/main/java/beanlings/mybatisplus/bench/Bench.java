package beanlings.mybatisplus.bench;

import beanlings.mybatisplus.bench.Script.Call;
import beanlings.mybatisplus.bench.Script.Case;
import beanlings.mybatisplus.probe.Mappers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.session.Configuration;
import org.mybatis.spring.SqlSessionTemplate;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Plays cases on the real library, each from the same rows, and notes all that can be seen of them. */
public final class Bench {
    private final Database database = new Database("probe");
    private final List<String> seedRows = database.rows();
    private List<String> setup;
    private SqlSessionTemplate session;
    private List<Object> args;

    public List<Map<String, Object>> play(List<Case> cases) {
        return cases.stream().map(this::play).toList();
    }

    private Map<String, Object> play(Case scenario) {
        if (!scenario.setup().equals(setup)) {
            setup = scenario.setup();
            ClassPathResource statements = new ClassPathResource("probe/Statements.xml");
            session = new SqlSessionTemplate(new Setup(setup).build(database.dataSource, statements));
        }
        List<Object> calls = new ArrayList<>();
        Runnable playCalls = () -> scenario.calls().forEach(call -> calls.add(play(call)));
        if (setup.contains("transaction")) {
            new TransactionTemplate(new DataSourceTransactionManager(database.dataSource))
                    .executeWithoutResult(status -> playCalls.run());
        } else {
            playCalls.run();
        }
        List<String> rows = database.rows();
        Map<String, Object> outcome = new LinkedHashMap<>();
        outcome.put("setup", setup);
        outcome.put("calls", calls);
        outcome.put("removed", seedRows.stream().filter(row -> !rows.contains(row)).toList());
        outcome.put("added", rows.stream().filter(row -> !seedRows.contains(row)).toList());
        database.reset();
        return outcome;
    }

    private Map<String, Object> play(Call call) {
        Map<String, Object> seen = new LinkedHashMap<>();
        seen.put("on", call.on());
        seen.put("method", call.method());
        seen.put("args", call.args());
        Object target = targetOf(call);
        if (call.args() != null) {
            args = Values.buildAll(call.args());
        }
        try {
            Object result = target == null
                    ? Overloads.call(args.get(0), call.method(), args.subList(1, args.size()))
                    : Overloads.call(target, call.method(), args);
            seen.put("result", Snapshot.of(result));
        } catch (RuntimeException thrown) {
            seen.put("thrown", Snapshot.ofFailure(thrown));
        }
        seen.put("sent", database.log.take());
        seen.put("argsAfter", Snapshot.of(args));
        return seen;
    }

    /** Null for ActiveRecord, where the first argument is the one to call. */
    private Object targetOf(Call call) {
        return switch (call.on()) {
            case "session" -> session;
            case "service" -> new Mappers.FullItemService((Mappers.FullItemMapper) mapper("FullItemMapper"));
            case "record" -> {
                mapper("FullItemMapper");
                yield null;
            }
            default -> mapper(call.on());
        };
    }

    private Object mapper(String name) {
        Class<?> type = Setup.mapperNamed(name);
        Configuration configuration = session.getConfiguration();
        if (!configuration.hasMapper(type)) {
            configuration.addMapper(type);
        }
        return session.getMapper(type);
    }
}
