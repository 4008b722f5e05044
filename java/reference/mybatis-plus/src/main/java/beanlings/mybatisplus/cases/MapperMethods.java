package beanlings.mybatisplus.cases;

import static beanlings.mybatisplus.bench.Script.*;

import java.util.ArrayList;
import java.util.List;

/** Each method of BaseMapper, crossed with logical delete, version, fill and the field strategies. */
public final class MapperMethods {
    private MapperMethods() {}

    public static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String logic : List.of("", "logic")) {
            for (String strategy : List.of("NOT_NULL", "NOT_EMPTY", "ALWAYS", "NEVER")) {
                for (String type : List.of("Item", "VersionedItem", "FilledItem", "FullItem")) {
                    String setup = logic + " lock fill " + strategy;
                    addAll(cases, setup, withEntity(type));
                    if (strategy.equals("NOT_NULL")) {
                        addAll(cases, setup, withoutEntity(type));
                    }
                }
            }
            addAll(cases, logic, withEntity("FullItem"));
            addAll(cases, logic + " lock overwrite", withEntity("FullItem"));
        }
        return cases;
    }

    private static void addAll(List<Case> cases, String setup, List<Call[]> sequences) {
        sequences.forEach(calls -> cases.add(with(setup, calls)));
    }

    /** The calls that read an entity's fields, and so meet the strategies. */
    private static List<Call[]> withEntity(String type) {
        String on = type + "Mapper";
        Made fresh = bean(type, "name", "jug", "note", "");
        Made current = bean(type, "id", 2, "price", 30, "note", "", "version", 3);
        Made stale = bean(type, "id", 2, "price", 30, "version", 2);
        Made example = make("QueryWrapper", bean(type, "price", 25, "note", ""));
        Made mug = update(list("eq", "id", 2));
        return List.of(
                once(on, "insert", fresh),
                once(on, "insert", bean(type, "id", 9, "name", "jug", "createdAt", make("Date", 5000))),
                once(on, "insert", bean(type, "name", "urn")),
                once(on, "insert", bean(type)),
                once(on, "insert", list(fresh, bean(type, "name", "cup", "note", ""), bean(type, "price", 1))),
                twice(on, "updateById", current),
                twice(on, "updateById", stale),
                once(on, "updateById", bean(type, "id", 2)),
                once(on, "updateById", bean(type, "price", 1)),
                once(on, "updateById", bean(type, "id", 2, "name", "tea", "version", 3)),
                once(on, "updateById", bean(type, "id", 4, "price", 1, "deleted", 0)),
                once(on, "updateById", bean(type, "id", 1, "note", "x", "deleted", 1, "updatedAt", make("Date", 5000))),
                once(on, "updateById", list(current, stale)),
                twice(on, "update", bean(type, "price", 30, "version", 3), mug),
                once(on, "update", bean(type, "price", 30, "version", 1), null),
                once(on, "update", bean(type, "version", 1), update(list("eq", "id", 2), list("or"), list("eq", "id", 5))),
                once(on, "update", bean(type), update(list("set", "note", null), list("eq", "id", 1))),
                once(on, "insertOrUpdate", fresh),
                once(on, "insertOrUpdate", current),
                once(on, "insertOrUpdate", stale),
                once(on, "insertOrUpdate", bean(type, "id", 4, "name", "vase")),
                once(on, "insertOrUpdate", list(current, bean(type, "id", 8, "name", "cup"))),
                once(on, "deleteById", stale),
                once(on, "deleteByIds", list(current, bean(type, "id", 4))),
                once(on, "delete", example),
                once(on, "selectList", example));
    }

    private static List<Call[]> withoutEntity(String type) {
        String on = type + "Mapper";
        Made none = query(list("eq", "id", 99));
        Made urn = query(list("eq", "name", "urn"));
        Made two = query(list("eq", "price", 25));
        List<Call[]> calls = new ArrayList<>();
        for (Object id : list(1, 4, 99, null)) {
            calls.add(once(on, "selectById", id));
        }
        for (int id : List.of(1, 4, 99)) {
            calls.add(twice(on, "deleteById", id));
        }
        for (String method : List.of("selectByIds", "selectBatchIds", "deleteByIds", "deleteBatchIds")) {
            calls.add(once(on, method, list(4, 2, 99, 2)));
            calls.add(once(on, method, list()));
        }
        for (String method : List.of("selectByMap", "deleteByMap")) {
            for (Made columns : List.of(map("price", 25, "note", null), map("note", ""), map("createdAt", 1), map())) {
                calls.add(once(on, method, columns));
            }
        }
        for (String method : List.of("selectOne", "exists", "selectCount", "selectList", "selectMaps", "selectObjs", "delete")) {
            for (Object wrapper : list(none, urn, two, null)) {
                calls.add(once(on, method, wrapper));
            }
        }
        calls.add(once(on, "selectOne", two, false));
        calls.add(once(on, "deleteById", 1, false));
        calls.add(once(on, "deleteByIds", list(1, 2), false));
        calls.add(once(on, "update", update(list("set", "price", 0), list("eq", "price", 25))));
        calls.add(once(on, "update", update(list("eq", "price", 25))));
        calls.add(once(on, "selectPage", make("Page", 1, 2), two));
        calls.add(once(on, "selectMapsPage", make("Page", 1, 2), urn));
        return calls;
    }

    private static Call[] once(String on, String method, Object... args) {
        return new Call[] {call(on, method, args)};
    }

    private static Call[] twice(String on, String method, Object... args) {
        Call first = call(on, method, args);
        return new Call[] {first, again(first)};
    }
}
