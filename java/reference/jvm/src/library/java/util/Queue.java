package java.util;

public interface Queue<E> extends Collection<E> {
    default boolean offer(E item) { return add(item); }

    default E element() { return iterator().next(); }

    default E peek() { return isEmpty() ? null : element(); }

    default E poll() { return isEmpty() ? null : remove(); }

    default E remove() {
        Iterator<E> items = iterator();
        E first = items.next();
        items.remove();
        return first;
    }
}
