package java.util.function;

public interface Predicate<T> {
    boolean test(T value);

    default Predicate<T> negate() { return value -> !test(value); }

    default Predicate<T> and(Predicate<T> second) { return value -> test(value) && second.test(value); }

    default Predicate<T> or(Predicate<T> second) { return value -> test(value) || second.test(value); }
}
