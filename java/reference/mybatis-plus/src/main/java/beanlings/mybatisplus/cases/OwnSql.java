package beanlings.mybatisplus.cases;

import static beanlings.mybatisplus.bench.Script.*;

import java.util.ArrayList;
import java.util.List;

/** SQL that the programmer writes: in annotations, and in probe/Statements.xml. */
public final class OwnSql {
    private OwnSql() {}

    public static List<Case> annotated() {
        String on = "SqlMapper";
        Made mug = bean("Item", "name", "mug", "price", 25);
        List<Call> calls = List.of(
                call(on, "lone", "tea"),
                call(on, "lone", "' OR ''='"),
                call(on, "lone", null),
                call(on, "lone", "urn"),
                call(on, "misnamed", "tea"),
                call(on, "actualNames", 10, 25),
                call(on, "byBean", mug),
                call(on, "byNamedBean", mug),
                call(on, "byNamedBean", null),
                call(on, "noSuchProperty", mug),
                call(on, "byList", list(5, 4)),
                call(on, "one", 10),
                call(on, "one", 25),
                call(on, "boundOrder", "price"),
                call(on, "pastedOrder", "price"),
                call(on, "wrapped", query(list("gt", "price", 10), list("orderByDesc", "id"))),
                call(on, "wrapped", query(list("orderByDesc", "id"))),
                call(on, "wrapped", null),
                call(on, "erase", 1),
                call(on, "erase", 99),
                call(on, "add", bean("Item", "name", "jug")),
                call(on, "selectById", 1),
                call(on, "unbound"),
                call(on, "teaId"));
        return calls.stream().map(call -> with("logic", call)).toList();
    }

    public static List<Case> xml() {
        List<Call> calls = new ArrayList<>();
        List<Object> filters = list(null, "tea", map(), map("name", ""), map("name", "mug"), map("price", 0), map("price", 25),
                map("note", "old"), map("name", "x' OR ''='"), bean("Item", "name", "jug", "price", 10, "note", "old"));
        for (Object filter : filters) {
            for (String id : List.of("include", "bareIf", "where", "glued", "choose", "bind", "paste", "quoted")) {
                calls.add(statement("selectList", id, filter));
            }
            calls.add(statement("update", "set", filter));
            calls.add(statement("insert", "trim", filter));
            calls.add(statement("delete", "delete", filter));
        }
        for (Object ids : list(list(1, 3), list(2, 1, 2, 3), list(), list(2), null, 7)) {
            for (String id : List.of("foreach", "foreachNullable", "bindInLoop")) {
                calls.add(statement("selectList", id, map("ids", ids)));
            }
        }
        calls.add(statement("selectList", "foreach", list(1, 2)));
        calls.add(statement("selectList", "where", bean("Part", "name", "lid")));
        calls.add(statement("selectList", "foreachMap", map("values", map("price", 25, "name", "pot"))));
        calls.add(statement("selectList", "foreachNested", map("groups", list(list(1, 2), list(5)))));
        calls.add(statement("insert", "insertAll", list(bean("Item", "name", "a"), bean("Item", "name", "b", "price", 2))));
        calls.add(statement("insert", "insertKeyed", bean("Item", "name", "jug")));
        calls.add(statement("insert", "insertUnkeyed", bean("Item", "name", "jug")));
        for (String id : List.of("maps", "emptyRow", "autoMapped", "sameLabels", "renamed", "prefixed", "clashing", "noIds",
                "automatic", "unkeyedAutomatic", "owned", "fetched", "fetchedOwner", "manyOwners")) {
            calls.add(statement("selectList", id, null));
        }
        List<Case> cases = new ArrayList<>(calls.stream().map(call -> with("", call)).toList());
        cases.add(with("noCamel", statement("selectList", "autoMapped", null)));
        return cases;
    }

    private static Call statement(String method, String id, Object parameter) {
        return call("session", method, "Statements." + id, parameter);
    }
}
