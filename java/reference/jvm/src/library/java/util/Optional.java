package java.util;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

public final class Optional<T> {
    private final T value;

    private Optional(T value) { this.value = value; }

    public static <T> Optional<T> ofNullable(T value) { return new Optional<>(value); }

    public static <T> Optional<T> of(T value) { return ofNullable(Objects.requireNonNull(value)); }

    public static <T> Optional<T> empty() { return ofNullable(null); }

    public boolean isEmpty() { return value == null; }

    public boolean isPresent() { return !isEmpty(); }

    public T get() { return orElseThrow(); }

    public T orElse(T otherwise) { return isEmpty() ? otherwise : value; }

    public T orElseGet(Supplier<T> otherwise) { return isEmpty() ? otherwise.get() : value; }

    public T orElseThrow() { return orElseThrow(() -> new NoSuchElementException("No value present")); }

    public <X extends Throwable> T orElseThrow(Supplier<X> failure) throws X {
        if (isEmpty()) throw failure.get();
        return value;
    }

    public void ifPresent(Consumer<T> action) {
        if (isPresent()) action.accept(value);
    }

    public <R> Optional<R> map(Function<T, R> change) { return ofNullable(isEmpty() ? null : change.apply(value)); }

    public Optional<T> filter(Predicate<T> isKept) { return isEmpty() || isKept.test(value) ? this : empty(); }

    public boolean equals(Object other) { return other instanceof Optional<?> it && Objects.equals(value, it.value); }

    public int hashCode() { return Objects.hashCode(value); }

    public String toString() { return isEmpty() ? "Optional.empty" : "Optional[" + value + "]"; }
}
