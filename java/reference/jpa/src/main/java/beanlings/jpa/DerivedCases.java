package beanlings.jpa;

import static beanlings.jpa.QueryCase.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Method names: every keyword alone, seeded combinations of them, and mistakes. */
final class DerivedCases {
    private record Part(String text, Object... args) {}

    private static final Object NULL = null;
    private static final List<Part> PARTS = List.of(
            new Part("Author", "Austen"), new Part("AuthorIs", "Eliot"), new Part("TitleEquals", "Emma"),
            new Part("Author", NULL), new Part("AuthorNot", "Austen"), new Part("AuthorIsNot", NULL),
            new Part("AuthorIgnoreCase", "AUSTEN"), new Part("AuthorIsNull"), new Part("AuthorNotNull"),
            new Part("PriceLessThan", 700), new Part("PriceLessThanEqual", 700), new Part("PriceIsGreaterThan", 800),
            new Part("PriceGreaterThanEqual", 800), new Part("PriceBetween", 500, 800), new Part("PriceBefore", 800),
            new Part("PriceAfter", 500), new Part("TitleLike", "%m_a"), new Part("TitleNotLike", "%a"),
            new Part("TitleContaining", "%"), new Part("TitleContains", "mm"), new Part("TitleNotContaining", "a"),
            new Part("TitleStartingWith", "E"), new Part("TitleEndsWith", "a"),
            new Part("TitleContainingIgnoreCase", "EM"), new Part("InStockTrue"), new Part("InStockIsFalse"),
            new Part("InStock", true), new Part("PriceIn", List.of(700, 300)), new Part("PriceIn", List.of()),
            new Part("AuthorNotIn", List.of("Eliot")), new Part("AuthorNotIn", List.of()));
    private static final List<String> SUBJECTS = List.of("find List", "findAll List", "readBooks List", "get Book",
            "query Optional", "searchDistinct List", "findFirst Optional", "findTop2 List", "count Long",
            "countDistinct Long", "exists boolean", "delete Long", "remove List", "delete void");
    private static final List<String> ORDERS = List.of("", "OrderByTitle", "OrderByPriceDescIdAsc", "OrderByIdDesc");

    static List<QueryCase> all() {
        List<QueryCase> cases = new ArrayList<>();
        for (Part part : PARTS) cases.add(derived("findBy" + part.text, "List", part.args));
        Random random = new Random(8);
        for (int i = 0; i < 120; i++) cases.add(generated(random));
        cases.addAll(List.of(
                derived("findByWrittenBy", "List", "Austen"),
                derived("findByAutor", "List", "Austen"),
                derived("findByPriceBelow", "List", 5),
                derived("findByAuthorOrderByCost", "List", "Austen"),
                derived("findByAuthorAndTitle", "List", "Austen"),
                derived("findByPriceBetween", "List", 5),
                derived("findByAuthorIn", "List", "Austen"),
                derived("findByAuthor", "List", List.of("Austen")),
                derived("cheapBooks", "List"),
                derived("author", "List", "Austen"),
                derived("findByInStockTrue", "List", true),
                derived("findByAuthor", "List", "Austen", 5),
                derived("findByPriceLessThanAndInStockTrue", "List", 800, true),
                derived("findAllByOrderByPriceDescTitle", "List"),
                derived("findTopByOrderByPrice", "Book"),
                derived("findByAuthorAndTitleAllIgnoreCase", "List", "AUSTEN", "emma"),
                derived("findByTitle", "Optional", "Emma").with("bare"),
                derived("deleteByTitle", "Long", "Emma").with("bare"),
                derived("deleteByTitle", "Long", "None").with("bare")));
        return cases;
    }

    private static QueryCase generated(Random random) {
        String[] subject = SUBJECTS.get(random.nextInt(SUBJECTS.size())).split(" ");
        StringBuilder name = new StringBuilder(subject[0]).append("By");
        List<Object> args = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            Part part = PARTS.get(random.nextInt(PARTS.size()));
            name.append(part.text);
            args.addAll(Arrays.asList(part.args));
            if (left > 1) name.append(random.nextBoolean() ? "And" : "Or");
        }
        if (subject[1].matches("List|Optional")) name.append(ORDERS.get(random.nextInt(ORDERS.size())));
        return derived(name.toString(), subject[1], args.toArray());
    }
}
