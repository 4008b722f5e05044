package beanlings.mybatisplus.cases;

import static beanlings.mybatisplus.bench.Script.*;

import java.util.ArrayList;
import java.util.List;

/** IService, ActiveRecord, and the session's own cache. */
public final class Services {
    private static final Made FRESH = bean("FullItem", "name", "jug");
    private static final Made CURRENT = bean("FullItem", "id", 2, "price", 30, "version", 3);
    private static final Made STALE = bean("FullItem", "id", 1, "price", 30, "version", 9);
    private static final Made TWO = query(list("eq", "price", 25));

    private Services() {}

    public static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String setup : List.of("", "logic lock fill page")) {
            service().forEach(call -> cases.add(with(setup, call)));
            activeRecord().forEach(call -> cases.add(with(setup, call)));
        }
        Call read = call("ItemMapper", "selectById", 1);
        for (String setup : List.of("", "transaction")) {
            cases.add(with(setup, read, read, call("ItemMapper", "selectById", 2), read));
            cases.add(with(setup, read, call("ItemMapper", "deleteById", 5), read));
            cases.add(with(setup, read, call("service", "saveBatch", list(FRESH)), read));
            cases.add(with(setup, read, call("FullItemMapper", "updateById", list(CURRENT)), read));
        }
        return cases;
    }

    private static List<Call> service() {
        String on = "service";
        List<Object> three = list(bean("FullItem", "id", 7, "name", "a"), bean("FullItem", "id", 8, "name", "b"),
                bean("FullItem", "id", 9, "name", "c", "price", 1));
        return List.of(
                call(on, "save", FRESH),
                call(on, "saveBatch", three),
                call(on, "saveBatch", three, 2),
                call(on, "saveBatch", three, 0),
                call(on, "saveBatch", list()),
                call(on, "saveBatch", list(FRESH, bean("FullItem", "name", "cup"))),
                call(on, "saveBatch", list(bean("FullItem", "id", 7, "name", "a"), bean("FullItem", "id", 8, "name", "tea"))),
                call("FullItemMapper", "insert", three, 1),
                call("FullItemMapper", "insert", list()),
                call("FullItemMapper", "insert", list(bean("FullItem", "name", "tea"))),
                call(on, "saveOrUpdate", FRESH),
                call(on, "saveOrUpdate", CURRENT),
                call(on, "saveOrUpdateBatch", list(CURRENT, three.get(0), STALE)),
                call(on, "updateById", CURRENT),
                call(on, "updateById", STALE),
                call(on, "updateBatchById", list(CURRENT, STALE)),
                call(on, "update", update(list("set", "note", null), list("eq", "id", 1))),
                call(on, "update", bean("FullItem", "note", "n"), TWO),
                call(on, "removeById", 1),
                call(on, "removeById", 99),
                call(on, "removeByIds", list(1, 2)),
                call(on, "removeByIds", list()),
                call(on, "removeByMap", map("price", 25)),
                call(on, "removeByMap", map()),
                call(on, "remove", TWO),
                call(on, "getById", 4),
                call(on, "getOne", TWO),
                call(on, "getOne", TWO, false),
                call(on, "getMap", TWO),
                call(on, "exists", TWO),
                call(on, "count"),
                call(on, "count", TWO),
                call(on, "list"),
                call(on, "list", TWO),
                call(on, "listByIds", list(1, 4)),
                call(on, "listByMap", map("price", 25)),
                call(on, "listMaps", TWO),
                call(on, "listObjs"),
                call(on, "page", make("Page", 2, 2)),
                call(on, "pageMaps", make("Page", 1, 1), TWO));
    }

    private static List<Call> activeRecord() {
        List<Call> calls = new ArrayList<>();
        for (String method : List.of("insert", "insertOrUpdate", "updateById", "deleteById", "selectById", "selectAll")) {
            calls.add(call("record", method, FRESH));
            calls.add(call("record", method, CURRENT));
        }
        for (String method : List.of("selectList", "selectOne", "selectCount", "update", "delete")) {
            calls.add(call("record", method, bean("FullItem", "note", "n"), TWO));
        }
        calls.add(call("record", "selectById", FRESH, 1));
        calls.add(call("record", "deleteById", FRESH, 1));
        calls.add(call("record", "selectPage", FRESH, make("Page", 2, 1), TWO));
        return calls;
    }
}
