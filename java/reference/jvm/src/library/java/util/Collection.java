package java.util;

import java.util.function.Predicate;

public interface Collection<E> extends Iterable<E> {
    int size();

    default boolean add(E item) { throw new UnsupportedOperationException(); }

    default boolean isEmpty() { return size() == 0; }

    default boolean contains(Object wanted) {
        for (E item : this) if (Objects.equals(wanted, item)) return true;
        return false;
    }

    default boolean containsAll(Collection<?> others) {
        for (Object other : others) if (!contains(other)) return false;
        return true;
    }

    default boolean addAll(Collection<E> others) {
        boolean changed = false;
        for (E other : new ArrayList<>(others)) changed |= add(other);
        return changed;
    }

    default boolean remove(Object unwanted) {
        for (Iterator<E> items = iterator(); items.hasNext(); ) {
            if (Objects.equals(unwanted, items.next())) {
                items.remove();
                return true;
            }
        }
        return false;
    }

    default boolean removeIf(Predicate<E> isUnwanted) {
        int before = size();
        for (Iterator<E> items = iterator(); items.hasNext(); ) if (isUnwanted.test(items.next())) items.remove();
        return size() < before;
    }

    default boolean removeAll(Collection<?> others) { return removeIf(others::contains); }

    default boolean retainAll(Collection<?> others) { return removeIf(item -> !others.contains(item)); }

    default void clear() { removeIf(item -> true); }

    default Object[] toArray() { return toArray(new Object[size()]); }

    default Object[] toArray(Object[] given) {
        Object[] array = given.length >= size() ? given : Arrays.copyOf(given, size());
        int index = 0;
        for (E item : this) array[index++] = item;
        if (index < array.length) array[index] = null;
        return array;
    }
}
