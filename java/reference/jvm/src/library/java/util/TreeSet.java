package java.util;

public class TreeSet<E> extends AbstractSet<E> {
    private final TreeMap<E, Boolean> map;

    public TreeSet() { map = new TreeMap<>(); }

    public TreeSet(Comparator<E> order) { map = new TreeMap<>(order); }

    public TreeSet(Collection<E> items) {
        this();
        addAll(items);
    }

    public E first() { return map.firstKey(); }

    public E last() { return map.lastKey(); }

    public boolean add(E item) { return map.put(item, true) == null; }

    public boolean remove(Object item) { return map.remove(item) != null; }

    public boolean contains(Object item) { return map.containsKey(item); }

    public int size() { return map.size(); }

    public Iterator<E> iterator() { return map.keySet().iterator(); }
}
