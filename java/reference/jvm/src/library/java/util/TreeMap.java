package java.util;

import java.util.function.BiFunction;
import java.util.function.Function;

/** A sorted list stands in for the JDK's red-black tree. */
@SuppressWarnings("unchecked")
public class TreeMap<K, V> extends AbstractMap<K, V> {
    private final List<Node<K, V>> nodes = new ArrayList<>();
    private final Comparator<K> order;

    public TreeMap() { order = Comparator.naturalOrder(); }

    public TreeMap(Comparator<K> order) { this.order = order == null ? Comparator.naturalOrder() : order; }

    public TreeMap(Map<K, V> others) {
        this();
        putAll(others);
    }

    public int size() { return nodes.size(); }

    public K firstKey() { return nodes.getFirst().key; }

    public K lastKey() { return nodes.getLast().key; }

    public V put(K key, V value) {
        // The JDK compares a first key with itself, so that one which cannot be compared fails at once.
        if (isEmpty()) order.compare(key, key);
        Node<K, V> node = find(key);
        if (node != null) return node.setValue(value);
        node = new Node<>();
        node.key = key;
        node.value = value;
        nodes.add(placeOf(key), node);
        modCount++;
        return null;
    }

    public V remove(Object key) {
        if (find(key) == null) return null;
        modCount++;
        return nodes.remove(placeOf((K) key)).value;
    }

    public V computeIfAbsent(K key, Function<K, V> make) {
        return compute(key, (same, known) -> known != null ? known : make.apply(key));
    }

    public V compute(K key, BiFunction<K, V, V> change) {
        int seenChanges = modCount;
        V value = change.apply(key, get(key));
        if (seenChanges != modCount) throw new ConcurrentModificationException();
        if (value == null) remove(key);
        else put(key, value);
        return value;
    }

    Node<K, V> find(Object key) {
        int place = placeOf((K) key);
        return place < size() && order.compare((K) key, nodes.get(place).key) == 0 ? nodes.get(place) : null;
    }

    List<Node<K, V>> inOrder() { return new ArrayList<>(nodes); }

    /** The index of the first key that is not less than this one. */
    private int placeOf(K key) {
        int low = 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (order.compare(key, nodes.get(middle).key) > 0) low = middle + 1;
            else high = middle;
        }
        return low;
    }
}
