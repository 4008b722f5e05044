package beanlings.mybatisplus.cases;

import static beanlings.mybatisplus.bench.Script.*;

import java.util.ArrayList;
import java.util.List;

/** How annotations and global settings turn a class into SQL, and rows back into objects. */
public final class Mapping {
    private static final Made BIG = make("Long", "9007199254740993");

    private Mapping() {}

    public static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String setup : List.of("prefix", "", "prefix noCamel")) {
            names().forEach(call -> cases.add(with(setup, call)));
        }
        for (String setup : List.of("", "auto")) {
            keys().forEach(call -> cases.add(with(setup, call)));
        }
        for (String type : List.of("Typed", "MappedTyped")) {
            types(type).forEach(call -> cases.add(with("", call)));
        }
        for (String mapper : List.of("NullMarkedMapper", "TextMarkedMapper")) {
            cases.add(with("", call(mapper, "selectList", null), call(mapper, "deleteById", 1)));
            cases.add(with("block", call(mapper, "delete", null)));
        }
        return cases;
    }

    private static List<Call> names() {
        String on = "LegacyMapper";
        return List.of(
                call(on, "selectById", 1),
                call(on, "selectList", null),
                call(on, "selectList", query(list("gt", "hits", 0))),
                call(on, "selectList", query(list("orderByAsc", "title"))),
                call(on, "selectList", query(list("last", "limit 1"))),
                call(on, "selectList", query(list("select", "title", "secret"))),
                call(on, "selectMaps", null),
                call(on, "selectObjs", null),
                call(on, "selectCount", null),
                call(on, "insert", bean("Legacy", "number", 8, "name", "n", "origin", "", "label", "l", "cached", "c")),
                call(on, "updateById", bean("Legacy", "number", 1, "hits", 70, "origin", "o", "secret", "s")),
                call(on, "updateById", bean("Legacy", "number", 1)),
                call("OrderLineMapper", "selectById", BIG),
                call("OrderLineMapper", "selectObjs", null),
                call("OrderLineMapper", "insert", bean("OrderLine", "unitPrice", 3, "skuID", "s", "address2", "a")),
                call("ItemMapper", "selectCount", null));
    }

    private static List<Call> keys() {
        List<Call> calls = new ArrayList<>();
        for (String type : List.of("LongKey", "IntegerKey", "StringKey", "UuidKey", "InputKey", "NoKey")) {
            calls.add(call(type + "Mapper", "insert", bean(type, "label", "x")));
            calls.add(call(type + "Mapper", "selectById", 7));
        }
        calls.add(call("LongKeyMapper", "insert", bean("LongKey", "id", BIG)));
        calls.add(call("LongKeyMapper", "insert", bean("LongKey", "id", make("Long", "7"))));
        calls.add(call("InputKeyMapper", "insert", bean("InputKey", "id", BIG)));
        calls.add(call("StringKeyMapper", "insert", bean("StringKey", "id", "")));
        calls.add(call("UuidKeyMapper", "insert", bean("UuidKey", "id", "mine")));
        calls.add(call("NoKeyMapper", "updateById", bean("NoKey", "label", "x")));
        calls.add(call("NoKeyMapper", "deleteById", 7));
        calls.add(call("NoKeyMapper", "insertOrUpdate", bean("NoKey", "label", "x")));
        return calls;
    }

    private static List<Call> types(String type) {
        String on = type + "Mapper";
        Made small = make("Size", "SMALL");
        Made fine = make("Grade", "FINE");
        String handler = "typeHandler=beanlings.mybatisplus.probe.TagsHandler";
        return List.of(
                call(on, "selectById", 1),
                call(on, "selectById", 2),
                call(on, "selectById", 3),
                call(on, "selectMaps", null),
                call(on, "insert", bean(type, "size", small, "grade", fine, "active", false, "tags", list("x", "y"),
                        "extra", map("n", list(1, "two")))),
                call(on, "updateById", bean(type, "id", 1, "tags", list())),
                call(on, "selectCount", query(list("eq", "grade", fine), list("ne", "size", small), list("eq", "active", true))),
                call(on, "update", update(list("set", "tags", list("x", "y")), list("eq", "id", 1))),
                call(on, "update", update(list("set", "tags", list("x", "y"), handler), list("eq", "id", 1))));
    }
}
