package beanlings.jpa;

import static beanlings.jpa.QueryCase.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The subset of JPQL that the kit reads: seeded conditions, each kind of statement, and mistakes. */
final class JpqlCases {
    private static final List<String> CONDITIONS = List.of("b.price < 800", "b.price >= 700", "b.price <> 700",
            "b.price != 300", "b.price * 2 - 100 > 1400", "(b.price + 100) / 200 = 4", "b.price between 500 and 800",
            "b.price not between 500 and 800", "b.author = 'Austen'", "lower(b.author) = 'austen'",
            "b.author is null", "b.author is not null", "b.author in ('Eliot', 'Stoker')", "b.id not in (1, 2)",
            "b.title like '%a'", "b.title not like 'E%'", "b.title like '%!%%' escape '!'", "length(b.title) > 7",
            "b.inStock = true", "b.inStock = FALSE", "b.inStock", "b.inStock is true", "-b.price < -800",
            "coalesce(b.author, 'x') = 'x'", "concat(b.author, '!') is null", "b.title || '!' = 'Emma!'");

    static List<QueryCase> all() {
        List<QueryCase> cases = new ArrayList<>();
        Random random = new Random(8);
        for (String each : CONDITIONS) cases.add(query("select b from Book b where " + each, "List"));
        for (int i = 0; i < 40; i++) cases.add(query("select b from Book b where " + condition(random, 3), "List"));
        cases.addAll(reading());
        cases.addAll(writing());
        cases.addAll(mistakes());
        return cases;
    }

    private static String condition(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 0 -> CONDITIONS.get(random.nextInt(CONDITIONS.size()));
            case 1 -> "not (" + condition(random, depth - 1) + ")";
            case 2 -> "(" + condition(random, depth - 1) + " or " + condition(random, depth - 1) + ")";
            case 3 -> condition(random, depth - 1) + " or " + condition(random, depth - 1);
            default -> condition(random, depth - 1) + " and " + condition(random, depth - 1);
        };
    }

    private static List<QueryCase> reading() {
        return List.of(
                query("SELECT x FROM Book AS x WHERE x.author = ?1 ORDER BY x.price DESC", "List", "Austen"),
                query("from Book where price > :a order by title", "List", 700),
                query("from Book b where b.price > ?2 and b.author = ?1", "List", "Eliot", 900),
                query("select b from Book b where b.title like %:a% or b.author like %:a%", "List", "st"),
                query("select b from Book b where b.title like :a%", "List", "E"),
                query("select b from Book b where b.title like %?1", "List", "a"),
                query("select b from Book b where b.title like %:a%", "List", "%"),
                query("select b from Book b where b.title like :a", "List", "mm"),
                query("select b from Book b where lower(b.title) like lower(concat('%', :a, '%'))", "List", "EM"),
                query("select b from Book b where b.price in :a", "List", List.of(700, 300)),
                query("select b from Book b where b.price in (:a)", "List", List.of()),
                query("select b from Book b where :a is null or b.author = :a", "List", (Object) null),
                query("select b from Book b where b.title like '%' || :a || '%'", "List", "mm"),
                query("select b from Book b where b.author = \"Eliot\"", "List"),
                query("select b from Book b where b.inStock = :a", "List", false),
                query("select b from Book b where b.price = 700", "Optional"),
                query("select b from Book b where b.price = 1", "Book"),
                query("select b from Book b order by b.price desc, b.id limit 2", "List"),
                query("select distinct b.author from Book b order by b.author", "Values"),
                query("select b.title, b.inStock from Book b where b.id < 3", "Values"),
                query("select b.author, count(b) from Book b group by b.author having count(b) > 1", "Values"),
                query("select count(*) from Book", "Long"),
                query("select count(distinct b.author) from Book b", "Long"),
                query("select sum(b.price) from Book b where b.price > :a", "Long", 5000),
                query("select max(b.price) - min(b.price) from Book b", "int"),
                query("select count(b) > 0 from Book b where b.author = :a", "boolean", "Eliot"),
                query("select * from book where written_by = :a", "List", "Eliot").with("native"),
                query("select * from book where title like %?1% and price in (?2)", "List", "a", List.of(700, 900))
                        .with("native"),
                query("select title from book where id < 3", "Values").with("native"));
    }

    private static List<QueryCase> writing() {
        String raise = "update Book b set b.price = b.price + :b where b.author = :a";
        return List.of(
                query(raise, "int", "Austen", 50).with("modifying"),
                query(raise, "void", "Eliot", 50).with("modifying"),
                query(raise, "int", "Austen", 50),
                query(raise, "int", "Austen", 50).with("modifying bare"),
                query(raise, "List", "Austen", 50).with("modifying"),
                query("update Book set price = price * 2, author = null where id = 1", "int").with("modifying"),
                query("update Book b set b.title = 'Emma'", "int").with("modifying"),
                query("delete from Book b where b.inStock = false", "int").with("modifying"),
                query("delete Book where price < ?1", "int", 600).with("modifying"),
                query("update book set price = ?1 where in_stock = 1", "int", 5).with("modifying native"),
                query("update book set price = ?1", "int", 5).with("native"),
                query("select b from Book b", "int").with("modifying"));
    }

    private static List<QueryCase> mistakes() {
        return List.of(
                query("select b from book b", "List"),
                query("select * from Book", "List"),
                query("select b from Book b where b.written_by = :a", "List", "Eliot"),
                query("select b from Book b where b.in_stock = true", "List"),
                query("select b from Book b where c.price = 1", "List"),
                query("select b from Book b where b.inStock = 1", "List"),
                query("select b from Book b where b.title = 1", "List"),
                query("select b from Book b where b.author = :name", "List", "Eliot"),
                query("select b from Book b where b.author = :a", "List", "Eliot", 5),
                query("select b from Book b where b.author = ?2", "List", "Eliot"),
                query("select b from Book b where b.author = ?", "List", "Eliot"),
                query("select b from Book b where b.title like '%:a%'", "List", "mm"),
                query("select b from Book b where b.author == :a", "List", "Eliot"),
                query("select b from Book b where", "List"),
                query("select * from books", "List").with("native"));
    }
}
