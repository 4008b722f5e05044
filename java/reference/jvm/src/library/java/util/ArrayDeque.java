package java.util;

public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E> {
    private final LinkedList<E> items = new LinkedList<>();

    public ArrayDeque() {}

    public ArrayDeque(int capacity) {}

    public ArrayDeque(Collection<E> others) { addAll(others); }

    public int size() { return items.size(); }

    public Iterator<E> iterator() { return items.iterator(); }

    public boolean add(E item) { return items.add(Objects.requireNonNull(item)); }

    public void addFirst(E item) { items.addFirst(Objects.requireNonNull(item)); }

    public E getLast() { return items.getLast(); }

    public E removeLast() { return items.removeLast(); }
}
