package beanlings.caching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** The part of SpEL that keys and conditions use. */
final class Expressions {
    record Item(int id, String name) {}

    private static final List<String> EXPRESSIONS = List.of("#id", "#nobody", "'it''s'", "\"quoted\"", "7", "null",
            "#id + 1", "#id + ':' + #name", "#id + #id + #name", "#name + #id + #id", "#name + (#id + #id)",
            "'a' + #nobody", "#nobody + 1", "#item.id", "#item.name.toUpperCase()", "#name.toLowerCase()",
            "#name.length()", "#name.isEmpty()", "#name.concat('!')", "#name.trim()", "#item.colour", "#nobody.id",
            "#nobody?.id", "#nobody?.size()", "#name.nothing()", "#list.size()", "#list.isEmpty()", "#list.empty",
            "#list[1]", "{#id, #name}", "#id == 7", "#id != 7", "#id > 7", "#id >= 7", "#id < 8", "#id <= 6",
            "#nobody == null", "#name == 'Tea'", "#nobody < 1", "!true", "not false", "#id > 1 and #id < 5",
            "true or #nobody.id", "false && #nobody.id", "true || false && false", "#id and true", "id", "#id +",
            "'open", "(#id", "#id #id", "#id === 7", "#id.toString()");

    private Expressions() {}

    static Map<String, Object> record() {
        StandardEvaluationContext context = new StandardEvaluationContext(new Object());
        context.setVariables(Map.of("id", 7, "name", "Tea", "item", new Item(3, "Mug"), "list", List.of(4, 5)));
        Map<String, Object> results = new LinkedHashMap<>();
        for (String expression : EXPRESSIONS) {
            try {
                results.put(expression, new SpelExpressionParser().parseExpression(expression).getValue(context));
            } catch (RuntimeException e) {
                results.put(expression, "throws " + e.getClass().getSimpleName());
            }
        }
        return results;
    }
}
