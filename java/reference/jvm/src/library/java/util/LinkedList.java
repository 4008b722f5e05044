package java.util;

/** Behaves as the JDK's does, but keeps its elements in an array. */
public class LinkedList<E> extends AbstractList<E> implements Deque<E> {
    private final ArrayList<E> items = new ArrayList<>();

    public LinkedList() {}

    public LinkedList(Collection<E> others) { addAll(others); }

    public int size() { return items.size(); }

    public E get(int index) { return items.get(checked(index)); }

    public E set(int index, E item) { return items.set(checked(index), item); }

    public void add(int index, E item) {
        items.add(index, item);
        modCount++;
    }

    public E remove(int index) {
        modCount++;
        return items.remove(checked(index));
    }

    public void addFirst(E item) { add(0, item); }

    public E getFirst() { return items.getFirst(); }

    public E getLast() { return items.getLast(); }

    public E removeLast() { return isEmpty() ? getLast() : remove(size() - 1); }

    private int checked(int index) {
        if (index >= 0 && index < size()) return index;
        throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size());
    }
}
