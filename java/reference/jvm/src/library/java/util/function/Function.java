package java.util.function;

public interface Function<T, R> {
    R apply(T value);

    default <V> Function<T, V> andThen(Function<R, V> second) { return value -> second.apply(apply(value)); }

    default <V> Function<V, R> compose(Function<V, T> first) { return first.andThen(this); }

    static <T> Function<T, T> identity() { return value -> value; }
}
