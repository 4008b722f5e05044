package beanlings.mybatisplus.cases;

import static beanlings.mybatisplus.bench.Script.*;

import beanlings.mybatisplus.bench.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.scripting.xmltags.ExpressionEvaluator;

/** What a test attribute makes of each sort of value. An outcome is true, false or the name of an exception. */
public final class Expressions {
    private static final List<String> ANY_VALUE = List.of(
            "v", "!v", "not v", "v == null", "v != null", "v != ''", "v == ''", "v != null and v != ''", "v == 0", "v eq 1",
            "v neq 1", "v == '1'", "v == \"1\"", "v == 'A'", "v == \"A\"", "v == 'AB'", "v == 'A'.toString()", "v == true",
            "v > 0", "v gte 1", "v lt 'AB'", "v <= 1.5", "v or false", "v and true", "true && v", "v ? false : true",
            "v + 1 == 2", "v + '!!' == '1!!'", "v.toString() == \"1\"", "v == 1L", "'AB'.equals(v)");
    private static final List<Object> VALUES = list(null, 0, 1, 1.5, make("Long", "1"), true, false, "", " ", "1", "A", "AB",
            "true", list(), list(1), make("Date", 0), make("Size", "SMALL"));

    private Expressions() {}

    public static List<Map<String, Object>> outcomes() {
        List<Map<String, Object>> outcomes = new ArrayList<>();
        for (String test : ANY_VALUE) {
            VALUES.forEach(value -> outcomes.add(outcome(test, value)));
        }
        for (String test : List.of("v.size() > 0", "v.size > 0", "v.isEmpty()", "!v.isEmpty", "v != null and v.size() > 0")) {
            list(null, list(), list(1), map("k", 1)).forEach(value -> outcomes.add(outcome(test, value)));
        }
        for (String test : List.of("v.trim() != ''", "v.length() > 1", "v.isEmpty()")) {
            list(null, "", " ", "AB").forEach(value -> outcomes.add(outcome(test, value)));
        }
        for (String test : List.of("v.name == 'tea'", "v['price'] == null", "v.title == null", "v.name.length() == 3")) {
            list(null, bean("Item", "name", "tea"), map()).forEach(value -> outcomes.add(outcome(test, value)));
        }
        for (String test : List.of("1 + 2 * 3 == 7", "7 / 2 == 3", "7 % 2 == 1", "-v < 0", "v - 1 - 1 == 0", "v / 0 == 0",
                "(true or false) and false", "true or false and false", "v != null AND v > 0", "v >", "(v", "v v", "")) {
            outcomes.add(outcome(test, 2));
        }
        outcomes.add(outcome("v[0] == 1 and v.contains(2)", list(1, 2)));
        outcomes.add(outcome("v.name() == 'SMALL'", make("Size", "SMALL")));
        return outcomes;
    }

    private static Map<String, Object> outcome(String test, Object value) {
        Map<String, Object> outcome = new LinkedHashMap<>();
        outcome.put("test", test);
        outcome.put("value", value);
        try {
            Object scope = Collections.singletonMap("v", Values.build(value));
            outcome.put("outcome", ExpressionEvaluator.INSTANCE.evaluateBoolean(test, scope));
        } catch (RuntimeException thrown) {
            outcome.put("outcome", thrown.getClass().getSimpleName());
        }
        return outcome;
    }
}
