package beanlings.jpa;

import static beanlings.jpa.QueryCase.derived;
import static beanlings.jpa.QueryCase.query;

import beanlings.jpa.QueryCase.Paging;
import java.util.ArrayList;
import java.util.List;

/** Pages before, at and past the end, which decide whether a count query is sent. */
final class PagingCases {
    private static final List<List<String>> SORTS = List.of(List.of(), List.of("title"), List.of("-price", "id"));

    static List<QueryCase> all() {
        List<QueryCase> cases = new ArrayList<>();
        for (int size : List.of(2, 3, 7, 10)) {
            for (int page = 0; page < 4; page++) {
                Paging paging = new Paging(page, size, SORTS.get((page + size) % SORTS.size()));
                cases.add(derived("findAll", "Page", paging));
                cases.add(derived("findByPriceGreaterThan", "Page", 300, paging));
                cases.add(derived("findByPriceGreaterThanOrderByInStock", "Slice", 300, paging));
                cases.add(query("select b from Book b where b.price > :a order by b.inStock", "Page", 300, paging));
            }
        }
        Paging byColumn = new Paging(0, 2, List.of("written_by"));
        Paging first = new Paging(0, 2, List.of());
        cases.addAll(List.of(
                derived("findAll", "List", new Paging(0, 0, List.of("-title"))),
                derived("findByAuthor", "List", "Eliot", new Paging(0, 0, List.of("price"))),
                derived("findByInStockTrue", "List", new Paging(1, 2, List.of("price"))),
                derived("findByInStockTrue", "Page"),
                derived("findAll", "Page", new Paging(0, 2, List.of("cost"))),
                derived("findByInStockTrue", "Page", byColumn),
                query("select b from Book b", "Page", byColumn),
                query("select distinct b from Book b", "Page", first),
                query("from Book", "Page", first),
                query("select * from book where price > ?1", "Page", 300, first).with("native")));
        return cases;
    }
}
