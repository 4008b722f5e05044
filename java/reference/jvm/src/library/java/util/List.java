package java.util;

import java.util.function.UnaryOperator;

@SuppressWarnings("unchecked")
public interface List<E> extends Collection<E> {
    E get(int index);

    default E set(int index, E item) { throw new UnsupportedOperationException(); }

    default void add(int index, E item) { throw new UnsupportedOperationException(); }

    default E remove(int index) { throw new UnsupportedOperationException(); }

    default E getFirst() { return iterator().next(); }

    default E getLast() { return isEmpty() ? getFirst() : get(size() - 1); }

    default int indexOf(Object wanted) {
        for (int index = 0; index < size(); index++) if (Objects.equals(wanted, get(index))) return index;
        return -1;
    }

    default void replaceAll(UnaryOperator<E> change) {
        for (int index = 0; index < size(); index++) set(index, change.apply(get(index)));
    }

    default void sort(Comparator<E> order) {
        E[] items = (E[]) toArray();
        Arrays.sort(items, order);
        for (int index = 0; index < items.length; index++) set(index, items[index]);
    }

    static <E> List<E> of(E... items) {
        for (E item : items) Objects.requireNonNull(item);
        return new FixedList<>(items.clone(), false);
    }

    static <E> List<E> copyOf(Collection<E> items) { return of((E[]) items.toArray()); }

    static List<Object> of() { return of(new Object[0]); }

    static List<Object> of(Object a) { return of(new Object[] {a}); }

    static List<Object> of(Object a, Object b) { return of(new Object[] {a, b}); }

    static List<Object> of(Object a, Object b, Object c) { return of(new Object[] {a, b, c}); }

    static List<Object> of(Object a, Object b, Object c, Object d) { return of(new Object[] {a, b, c, d}); }

    static List<Object> of(Object a, Object b, Object c, Object d, Object e) {
        return of(new Object[] {a, b, c, d, e});
    }

    static List<Object> of(Object a, Object b, Object c, Object d, Object e, Object f) {
        return of(new Object[] {a, b, c, d, e, f});
    }

    static List<Object> of(Object a, Object b, Object c, Object d, Object e, Object f,
            Object g) {
        return of(new Object[] {a, b, c, d, e, f, g});
    }

    static List<Object> of(Object a, Object b, Object c, Object d, Object e, Object f,
            Object g, Object h) {
        return of(new Object[] {a, b, c, d, e, f, g, h});
    }

    static List<Object> of(Object a, Object b, Object c, Object d, Object e, Object f,
            Object g, Object h, Object i) {
        return of(new Object[] {a, b, c, d, e, f, g, h, i});
    }

    static List<Object> of(Object a, Object b, Object c, Object d, Object e, Object f,
            Object g, Object h, Object i, Object j) {
        return of(new Object[] {a, b, c, d, e, f, g, h, i, j});
    }
}
