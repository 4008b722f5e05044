package beanlings.mybatisplus.bench;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Scenarios are data, so that the kit's tests can play the very same calls. These are the words to write them in. */
public final class Script {
    /** A value to be built afresh on either side: an object of some type, its fields, and calls made on it. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Made(String make, List<Object> args, @JsonInclude(JsonInclude.Include.NON_NULL) Map<String, Object> fields,
            List<List<Object>> calls) {}

    /** With null for its arguments, a call is given the very objects that the call before it had. */
    public record Call(String on, String method, List<Object> args) {}

    public record Case(List<String> setup, List<Call> calls) {}

    private Script() {}

    public static List<Object> list(Object... items) {
        return Arrays.asList(items);
    }

    public static Call call(String on, String method, Object... args) {
        return new Call(on, method, args == null ? list((Object) null) : list(args));
    }

    public static Call again(Call call) {
        return new Call(call.on(), call.method(), null);
    }

    /** @param setup words that {@link Setup} knows, with spaces between */
    public static Case with(String setup, Call... calls) {
        return new Case(Arrays.stream(setup.split(" ")).filter(word -> !word.isEmpty()).toList(), List.of(calls));
    }

    public static Made make(String type, Object... args) {
        return new Made(type, list(args), null, null);
    }

    public static Made bean(String type, Object... namesAndValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return new Made(type, null, fields, null);
    }

    public static Made map(Object... keysAndValues) {
        return bean("Map", keysAndValues);
    }

    /** @param calls each a method's name followed by its arguments */
    @SafeVarargs
    public static Made chain(Made start, List<Object>... calls) {
        return new Made(start.make(), start.args(), start.fields(), List.of(calls));
    }

    @SafeVarargs
    public static Made query(List<Object>... calls) {
        return chain(make("QueryWrapper"), calls);
    }

    @SafeVarargs
    public static Made update(List<Object>... calls) {
        return chain(make("UpdateWrapper"), calls);
    }
}
