package java.util;

/** Only insertion order. */
public class LinkedHashMap<K, V> extends HashMap<K, V> {
    private final List<Node<K, V>> order = new ArrayList<>();

    public LinkedHashMap() {}

    public LinkedHashMap(Map<K, V> others) { putAll(others); }

    protected boolean removeEldestEntry(Entry<K, V> eldest) { return false; }

    void inserted(Node<K, V> node) {
        order.add(node);
        if (removeEldestEntry(order.get(0))) remove(order.get(0).key);
    }

    void removed(Node<K, V> node) { order.remove(node); }

    List<Node<K, V>> inOrder() { return new ArrayList<>(order); }
}
