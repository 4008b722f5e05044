package java.util;

public class HashSet<E> extends AbstractSet<E> {
    HashMap<E, Boolean> map = new HashMap<>();

    public HashSet() {}

    public HashSet(int capacity) { map = new HashMap<>(capacity); }

    public HashSet(Collection<E> items) {
        this(Math.max(16, (int) (items.size() / 0.75f) + 1));
        addAll(items);
    }

    public int size() { return map.size(); }

    public Iterator<E> iterator() { return map.keySet().iterator(); }

    public boolean add(E item) { return map.put(item, true) == null; }

    public boolean contains(Object item) { return map.containsKey(item); }

    public boolean remove(Object item) { return map.remove(item) != null; }
}
