package java.util;

public class Stack<E> extends ArrayList<E> {
    public E push(E item) {
        add(item);
        return item;
    }

    public E peek() {
        if (empty()) throw new EmptyStackException();
        return getLast();
    }

    public E pop() { return empty() ? peek() : remove(size() - 1); }

    public boolean empty() { return isEmpty(); }
}
