package java.util;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

@SuppressWarnings("unchecked")
public interface Comparator<T> {
    int compare(T left, T right);

    default Comparator<T> reversed() { return (left, right) -> compare(right, left); }

    default Comparator<T> thenComparing(Comparator<T> tieBreak) {
        return (left, right) -> {
            int order = compare(left, right);
            return order == 0 ? tieBreak.compare(left, right) : order;
        };
    }

    default Comparator<T> thenComparing(Function<T, ?> key) { return thenComparing(comparing(key)); }

    default Comparator<T> thenComparingInt(ToIntFunction<T> key) { return thenComparing(comparingInt(key)); }

    static <T> Comparator<T> naturalOrder() { return (left, right) -> ((Comparable<T>) left).compareTo(right); }

    static <T> Comparator<T> reverseOrder() { return Comparator.<T>naturalOrder().reversed(); }

    static <T> Comparator<T> comparing(Function<T, ?> key) {
        return (left, right) -> ((Comparable<Object>) key.apply(left)).compareTo(key.apply(right));
    }

    static <T> Comparator<T> comparingInt(ToIntFunction<T> key) { return comparing(key::applyAsInt); }

    static <T> Comparator<T> comparingLong(ToLongFunction<T> key) { return comparing(key::applyAsLong); }

    static <T> Comparator<T> comparingDouble(ToDoubleFunction<T> key) { return comparing(key::applyAsDouble); }
}
