package java.util;

public interface Deque<E> extends Queue<E> {
    void addFirst(E item);

    E getLast();

    E removeLast();

    default void addLast(E item) { add(item); }

    default boolean offerLast(E item) { return add(item); }

    default void push(E item) { addFirst(item); }

    default E pop() { return remove(); }

    default E removeFirst() { return remove(); }

    default E pollFirst() { return poll(); }

    default E pollLast() { return isEmpty() ? null : removeLast(); }

    default E getFirst() { return element(); }

    default E peekFirst() { return peek(); }

    default E peekLast() { return isEmpty() ? null : getLast(); }
}
