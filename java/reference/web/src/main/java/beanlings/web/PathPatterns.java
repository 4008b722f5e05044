package beanlings.web;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** Every pattern against every path: which ones match, the most specific first, and what they capture. */
final class PathPatterns {
    private static final List<String> PATTERNS = List.of("/**", "/*", "/admin", "/admin/", "/admin*", "/admin/*",
            "/admin/**", "/admin/*/stock", "/admin/*/*", "/admin/books/**", "/admin/{id}", "/admin/{id:\\d+}",
            "/admin/{kind}/{id}", "/admin/b??ks", "/admin/books", "/admin/*.json", "/admin/{name}.json",
            "/admin/{*rest}");
    private static final List<String> PATHS = List.of("/", "/admin", "/admin/", "/Admin", "/administrator",
            "/admin/7", "/admin/books", "/admin/books/", "/admin/books/7", "/admin/7/stock", "/admin//stock",
            "/admin/books/7/stock", "/admin/a.json", "/admin/a%20b", "/admin/%62ooks", "/admin/books;v=1", "/books");

    record Match(String pattern, Map<String, String> variables) {}

    record Row(String path, List<Match> matches) {}

    record Table(List<String> patterns, List<Row> rows) {}

    static Table table() {
        return new Table(PATTERNS, PATHS.stream().map(PathPatterns::row).toList());
    }

    private static Row row(String text) {
        PathContainer path = PathContainer.parsePath(text);
        return new Row(text, PATTERNS.stream().map(PathPatternParser.defaultInstance::parse)
                .filter(pattern -> pattern.matches(path)).sorted(PathPattern.SPECIFICITY_COMPARATOR)
                .map(pattern -> new Match(pattern.getPatternString(),
                        new TreeMap<>(pattern.matchAndExtract(path).getUriVariables())))
                .toList());
    }
}
