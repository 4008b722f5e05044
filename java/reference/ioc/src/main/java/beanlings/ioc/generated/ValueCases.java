package beanlings.ioc.generated;

import beanlings.ioc.Launch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.env.Environment;

/** Placeholders, conversions and the syntax of both kinds of file, one line at a time. */
public final class ValueCases {
    private static final String SETTINGS = """
            shop.name=Beans
            shop.region=eu
            shop.url=https://${shop.region}.example.com
            shop.eu.fee=490
            shop.empty=
            shop.broken=${nowhere}
            shop.loop=${shop.loop}
            """;
    private static final List<String> EXPRESSIONS = List.of("plain", "shop.name", "${shop.name}", "${shop.url}/pay",
            "${shop.name} in ${shop.region}", "${absent}", "${absent:5}", "${absent:}", "${absent: 5}", "${shop.name:x}",
            "${absent:http://localhost:80}", "${absent:${shop.name}}", "${absent:${gone:deep}}", "${absent:${gone}}",
            "${shop.name:${gone}}", "${shop.${shop.region}.fee}", "${shop.empty:x}", "${shop.broken}", "${shop.broken:x}",
            "${shop.loop}", "${shop.name", "$shop.name", "{shop.name}", "\\${shop.name}", "${ shop.name }",
            "${CARRIER_TOKEN}", "${carrier.token}", "${carrier-token}", "${carrierToken}", "${SHOP_NAME}", "${shop}");
    private static final List<String> YAML = List.of("text", "two words", "'quoted'", "\"a\\tb\"", "on", "NO", "y", "'no'",
            "True", "~", "null", "", "12", "+12", "-7", "0", "010", "089", "'010'", "0x1F", "1_000", "1.10", "1.0", ".5",
            "1e3", "12345678.9", "1.2.3", "12:30", "2024-01-31", "a # comment", "a#b", "[]", "[a, b]", "|\n  one\n  two",
            "12345678901234567890");
    private static final List<String> PROPERTIES = List.of("key=a", "key = a", "key: a", "key a", "  key=a", "key=a  ",
            "key=\"a\"", "key=a # b", "key=a=b", "key=", "key", "#key=a", "!key=a", "key=a\\\n   b", "key=a\\tb",
            "key=\\u00e9", "key=C:\\\\shop", "key=a\nkey=b", "key=010");
    private static final List<String> TO_CONVERT = List.of("1", "0", " 42 ", "-3", "2.5", "010", "ten", "4,90", "true",
            "YES", "off", "a, b,c");

    record Expression(String expression, Object outcome) {}

    record FileLine(String file, String text, Object outcome) {}

    record Conversion(String text, Object number, Object bool, Object list) {}

    record Values(String settings, Map<String, String> env, Object expressions, List<FileLine> files,
            List<Conversion> conversions) {}

    static class Empty {}

    private ValueCases() {}

    public static Object record() {
        Map<String, String> env = Map.of("CARRIER_TOKEN", "secret");
        Object expressions = new Launch(Empty.class).files(Map.of("application.properties", SETTINGS)).env(env)
                .observe(context -> EXPRESSIONS.stream().map(text -> resolve(context.getEnvironment(), text)).toList());
        List<FileLine> files = new ArrayList<>();
        YAML.forEach(value -> files.add(read("application.yml", "key: " + value + "\n")));
        PROPERTIES.forEach(line -> files.add(read("application.properties", line + "\n")));
        List<Conversion> conversions = TO_CONVERT.stream()
                .map(text -> new Conversion(text, convert(text, Double.class), convert(text, Boolean.class), convert(text, List.class)))
                .toList();
        return new Values(SETTINGS, env, expressions, files, conversions);
    }

    private static Expression resolve(Environment environment, String text) {
        try {
            return new Expression(text, environment.resolveRequiredPlaceholders(text));
        } catch (RuntimeException e) {
            return new Expression(text, Launch.failure(e));
        }
    }

    private static FileLine read(String file, String text) {
        Launch launch = new Launch(Empty.class).files(Map.of(file, text));
        return new FileLine(file, text, launch.observe(context -> context.getEnvironment().getProperty("key")));
    }

    /** Null where the text cannot be converted. */
    private static Object convert(String text, Class<?> type) {
        try {
            return ApplicationConversionService.getSharedInstance().convert(text, type);
        } catch (RuntimeException e) {
            return null;
        }
    }
}
