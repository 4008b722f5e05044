package beanlings.mybatisplus.cases;

import static beanlings.mybatisplus.bench.Script.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded chains of wrapper calls, sensible or not: stray connectives, skipped calls, nulls, empty lists, nesting. */
public final class WrapperChains {
    private static final int CHAINS_A_SETUP = 400;

    private final Random random = new Random(3516);
    private boolean lambda;
    private int deepest;

    public List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String setup : List.of("", "logic", "logic block")) {
            // Block-attack's parser takes exponential time over brackets, and gives up by the wall clock.
            deepest = setup.contains("block") ? 2 : 3;
            for (int i = 0; i < CHAINS_A_SETUP; i++) {
                lambda = random.nextBoolean();
                boolean writes = random.nextInt(setup.contains("block") ? 1 : 5) == 0;
                cases.add(with(setup, writes ? write() : read()));
            }
        }
        return cases;
    }

    private Call read() {
        List<List<Object>> calls = conditions(0);
        for (int i = random.nextInt(4); i > 0; i--) {
            calls.add(random.nextInt(calls.size() + 1), maybeConditional(clause()));
        }
        if (random.nextInt(15) == 0) {
            calls.add(random.nextInt(calls.size() + 1), list(pick("getTargetSql", "getTargetSql", "clear")));
        }
        String method = pick("selectList", "selectObjs", "selectObjs", "selectCount", "selectMaps");
        return call("ItemMapper", method, wrapper("QueryWrapper", calls));
    }

    private Call write() {
        List<List<Object>> calls = conditions(0);
        if (random.nextInt(3) == 0) {
            return call("ItemMapper", "delete", wrapper("QueryWrapper", calls));
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            calls.add(random.nextInt(calls.size() + 1), maybeConditional(assignment()));
        }
        Made entity = pick(null, bean("Item", "note", "new"), bean("Item", "price", 1));
        return call("ItemMapper", "update", entity, wrapper("UpdateWrapper", calls));
    }

    private Made wrapper(String type, List<List<Object>> calls) {
        Made example = pick(bean("Item"), bean("Item", "price", 25), bean("Item", "id", 1, "note", "green"));
        List<Object> args = random.nextInt(8) == 0 ? list(example) : list();
        return new Made(lambda ? "Lambda" + type : type, args, null, calls);
    }

    private List<List<Object>> conditions(int depth) {
        List<List<Object>> calls = new ArrayList<>();
        for (int i = random.nextInt(depth == 0 ? 6 : 4); i > 0; i--) {
            calls.add(maybeConditional(condition(depth)));
        }
        return calls;
    }

    private List<Object> condition(int depth) {
        return switch (random.nextInt(depth < deepest ? 20 : 16)) {
            case 0, 1, 2, 3, 4 -> list(pick("eq", "eq", "ne", "gt", "ge", "lt", "le"), column(), value());
            case 5, 6 -> list(pick("like", "notLike", "likeLeft", "likeRight", "notLikeLeft", "notLikeRight"), column(), value());
            case 7 -> list(pick("between", "notBetween"), column(), value(), value());
            case 8 -> list(pick("isNull", "isNotNull"), column());
            case 9 -> list(pick("in", "notIn"), column(), pick(list(), list(value()), list(value(), value(), value())));
            case 10 -> pick(list("in", column(), value(), value()), list("notIn", column()));
            case 11 -> list(pick("inSql", "notInSql"), column("id"), "SELECT item_id FROM part");
            case 12 -> ownSql();
            case 13, 14, 15 -> list("or");
            default -> list(pick("and", "and", "or", "or", "nested", "not", "func"),
                    new Made("Consumer", null, null, conditions(depth + 1)));
        };
    }

    private List<Object> ownSql() {
        if (!lambda && random.nextInt(3) == 0) {
            return list("allEq", map("price", value(), "note", value()), random.nextBoolean());
        }
        return pick(
                list("apply", "price + {0} > {1} + {0}", 1, value()),
                list("apply", "price = 5 OR price = 90"),
                list("apply", "1 = 1"),
                list(pick("exists", "notExists"), "SELECT 1 FROM part WHERE item_id = item.id AND part.name <> {0}", value()));
    }

    private List<Object> clause() {
        return switch (random.nextInt(9)) {
            case 0, 1 -> list(pick("orderByAsc", "orderByDesc"), column());
            case 2 -> list(pick("orderByAsc", "orderByDesc"), pick(list(), list(column(), column())));
            case 3 -> list("groupBy", column("price"));
            case 4 -> list("having", "COUNT(*) > {0}", random.nextInt(2));
            case 5, 6 -> list("select", pick(list(), list(column("id")), list(column("id")), list(column(), column())));
            case 7 -> list("last", pick("LIMIT 1", "LIMIT 2"));
            default -> pick(list("comment", "why"), list("first", "/* hint */"));
        };
    }

    private List<Object> assignment() {
        return pick(
                list("set", column("note"), pick(null, "", "set")),
                list("set", column("price"), pick(null, 7)),
                list("setSql", "price = price * {0}", 2),
                list("setSql", " "),
                list(pick("setIncrBy", "setDecrBy"), column("price"), 3));
    }

    private List<Object> maybeConditional(List<Object> call) {
        List<Object> copy = new ArrayList<>(call);
        if (random.nextInt(4) == 0) {
            copy.add(1, random.nextBoolean());
        }
        return copy;
    }

    private Object column() {
        return column(pick("id", "id", "price", "price", "name", "note", "createdAt"));
    }

    private Object column(String property) {
        return lambda ? make("Getter", property) : property.replace("At", "_at");
    }

    private Object value() {
        return pick(1, 2, 3, 10, 25, 90, "tea", "green", "茶", "", "%", "o'x", null);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
