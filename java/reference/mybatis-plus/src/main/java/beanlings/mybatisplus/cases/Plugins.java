package beanlings.mybatisplus.cases;

import static beanlings.mybatisplus.bench.Script.*;

import java.util.ArrayList;
import java.util.List;

/** Paging at its edges, the count query that the interceptor derives, and what block-attack lets through. */
public final class Plugins {
    private static final String JOIN = "FROM item i LEFT JOIN part p ON p.item_id = i.id";
    private static final List<String> PAGED_SQL = List.of(
            "SELECT i.id " + JOIN + " ORDER BY i.id",
            "SELECT i.id " + JOIN + " WHERE i.price > #{value}",
            "SELECT i.id " + JOIN + " WHERE P.name IS NOT NULL",
            "SELECT i.id " + JOIN + " WHERE item_id > 0",
            "SELECT i.id " + JOIN + " WHERE i.name <> 'p.'",
            "SELECT i.id " + JOIN + " AND p.id > #{value}",
            "SELECT i.id " + JOIN + " LEFT OUTER JOIN keyed AS k ON k.id = p.id",
            "SELECT i.id " + JOIN + " JOIN keyed k ON k.id > 0",
            "SELECT item.id FROM item LEFT JOIN part ON part.item_id = item.id WHERE part.id > 11",
            "SELECT shop.id FROM item shop LEFT JOIN part p ON p.item_id = shop.id WHERE shop.price > 0",
            "SELECT i.id FROM item i JOIN part p ON p.item_id = i.id",
            "SELECT i.id FROM item i, part p WHERE p.item_id = i.id",
            "SELECT i.id FROM item i LEFT JOIN (SELECT item_id FROM part) p ON p.item_id = i.id",
            "SELECT i.id FROM item i LEFT JOIN (SELECT item_id FROM part WHERE id > #{value}) p ON p.item_id = i.id",
            "SELECT DISTINCT i.id " + JOIN + " ORDER BY i.id",
            "SELECT i.id, COUNT(p.id) AS parts " + JOIN + " GROUP BY i.id HAVING COUNT(*) > 0 ORDER BY parts",
            "SELECT id, price + #{value} AS dear FROM item ORDER BY id",
            "SELECT id, (SELECT COUNT(*) FROM part WHERE item_id = item.id) AS parts FROM item",
            "SELECT id FROM item ORDER BY ABS(price - #{value}), id",
            "SELECT id FROM item UNION SELECT id FROM part ORDER BY id",
            "SELECT id FROM (SELECT id FROM item ORDER BY price) cheap",
            "WITH cheap AS (SELECT id FROM item WHERE price < 20) SELECT id FROM cheap",
            "SELECT id FROM item /* ORDER BY */ WHERE note <> ' ORDER BY '",
            "SELECT MAX(price) AS dearest FROM item",
            "SELECT id FROM item ORDER BY id LIMIT 4",
            "SELECT id FROM nowhere");
    private static final List<String> WHERES = List.of(
            "", "WHERE id = 1", "WHERE 1 = 1", "WHERE id = id", "WHERE 1 <> 2", "WHERE id <> 1", "WHERE id != id",
            "WHERE id > 0", "WHERE id IS NOT NULL", "WHERE 1", "WHERE (1 = 1)", "WHERE id = 1 OR 1 = 1",
            "WHERE id = 1 AND 1 = 1", "WHERE 1 = 1 AND (id = 1 OR 2 = 2)", "WHERE NOT (id = 1)", "WHERE NOT 1 = 1",
            "WHERE deleted = 0", "WHERE deleted > 0", "WHERE 1 = deleted", "WHERE deleted IS NULL", "WHERE deleted IN (0)",
            "WHERE id BETWEEN 1 AND 2", "WHERE name LIKE '%'", "WHERE name = 'a OR 1 = 1'",
            "WHERE id IN (SELECT id FROM item WHERE 1 = 1)");

    private Plugins() {}

    public static List<Case> paging() {
        List<Case> cases = new ArrayList<>();
        for (String setup : List.of("", "page", "page mysql logic", "page overflow", "page maxLimit")) {
            edges().forEach(call -> cases.add(with(setup, call)));
        }
        for (String setup : List.of("page", "page keepJoins")) {
            for (String sql : PAGED_SQL) {
                cases.add(with(setup, call("SqlMapper", "paged", make("Page", 1, 3), sql, 9)));
            }
            cases.add(with(setup, call("SqlMapper", "pagedKits", make("Page", 1, 3))));
        }
        for (String sql : PAGED_SQL) {
            Made ordered = chain(make("Page", 1, 2), list("addOrder", make("Desc", "1")));
            cases.add(with("page", call("SqlMapper", "paged", ordered, sql, 9)));
        }
        for (String option : List.of("setOptimizeCountSql", "setOptimizeJoinOfCountSql")) {
            Made page = chain(make("Page", 1, 3), list(option, false));
            cases.add(with("page", call("SqlMapper", "paged", page, PAGED_SQL.get(0), 9)));
        }
        return cases;
    }

    private static List<Call> edges() {
        Made ids = query(list("select", "id"), list("orderByAsc", "id"));
        Made second = make("Page", 2, 2);
        List<Call> calls = new ArrayList<>();
        for (int current : List.of(-1, 0, 1, 2, 3, 4)) {
            for (int size : List.of(-1, 0, 1, 2, 5, 100)) {
                calls.add(call("ItemMapper", "selectPage", make("Page", current, size), ids));
            }
        }
        for (List<Object> option : List.of(list("setSearchCount", false), list("setTotal", -1), list("setCurrent", -2),
                list("setMaxLimit", make("Long", "1")), list("addOrder", make("Desc", "price"), make("Asc", "na me")))) {
            calls.add(call("ItemMapper", "selectPage", chain(second, option), ids));
        }
        calls.add(call("ItemMapper", "selectPage", chain(make("Page", 1, -1), list("addOrder", make("Desc", "id"))), null));
        calls.add(call("ItemMapper", "selectPage", second, query(list("eq", "id", 99))));
        calls.add(call("ItemMapper", "selectPage", second, query(list("in", "id", list()))));
        calls.add(call("ItemMapper", "selectPage", second, query(list("last", "LIMIT 1"))));
        calls.add(call("ItemMapper", "selectMapsPage", second, query(list("select", "price"), list("groupBy", "price"))));
        calls.add(call("ItemMapper", "selectList", second, ids));
        calls.add(call("ItemMapper", "selectMaps", second, ids));
        calls.add(call("SqlMapper", "bounded", make("RowBounds", 1, 2)));
        calls.add(call("SqlMapper", "bounded", make("RowBounds", 9, 2)));
        return calls;
    }

    public static List<Case> blockAttack() {
        List<Case> cases = new ArrayList<>();
        for (String setup : List.of("block", "block logic")) {
            for (String where : WHERES) {
                cases.add(with(setup, call("SqlMapper", "change", "DELETE FROM item " + where)));
                cases.add(with(setup, call("SqlMapper", "change", "UPDATE item SET price = 0 " + where)));
            }
            cases.add(with(setup, call("ItemMapper", "deleteByMap", map())));
            cases.add(with(setup, call("ItemMapper", "deleteById", 1)));
        }
        return cases;
    }
}
