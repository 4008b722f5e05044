package beanlings.modernjava;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A result as text, or the exception in its place. */
final class Outcome {
    static String of(Supplier<Object> action) {
        try {
            Object result = action.get();
            return String.valueOf(result instanceof Map<?, ?> map ? new TreeMap<>(map) : result);
        } catch (RuntimeException e) {
            boolean worded = e instanceof IllegalStateException || e instanceof java.util.NoSuchElementException;
            return e.getClass().getSimpleName() + (worded ? ": " + e.getMessage() : "");
        }
    }
}
