package java.util;

import java.util.function.BiFunction;
import java.util.function.Function;

/** Iterates in the JDK's order, as long as no bucket grows long enough for the JDK to make a tree of it. */
@SuppressWarnings("unchecked")
public class HashMap<K, V> extends AbstractMap<K, V> {
    private Node<K, V>[] table;
    private int size;

    public HashMap() { this(16); }

    public HashMap(int capacity) {
        int buckets = 1;
        while (buckets < capacity) buckets *= 2;
        table = new Node[buckets];
    }

    public HashMap(Map<K, V> others) {
        this(others.isEmpty() ? 16 : (int) (others.size() / 0.75f + 1));
        putAll(others);
    }

    public int size() { return size; }

    public V put(K key, V value) {
        Node<K, V> node = find(key);
        if (node != null) return node.setValue(value);
        insert(key, value, false);
        growIfCrowded();
        return null;
    }

    public V computeIfAbsent(K key, Function<K, V> make) {
        growIfCrowded();
        V known = get(key);
        return known != null ? known : compute(key, (same, none) -> make.apply(key));
    }

    /** Unlike put, it grows the table beforehand, and adds at the head of the bucket. */
    public V compute(K key, BiFunction<K, V, V> change) {
        growIfCrowded();
        Node<K, V> node = find(key);
        int seenChanges = modCount;
        V value = change.apply(key, node == null ? null : node.value);
        if (seenChanges != modCount) throw new ConcurrentModificationException();
        if (value == null) remove(key);
        else if (node != null) node.value = value;
        else insert(key, value, true);
        return value;
    }

    public V remove(Object key) {
        Node<K, V> node = find(key);
        if (node == null) return null;
        int bucket = node.hash & (table.length - 1);
        if (table[bucket] == node) table[bucket] = node.next;
        for (Node<K, V> each = table[bucket]; each != null; each = each.next) {
            if (each.next == node) each.next = node.next;
        }
        size--;
        modCount++;
        removed(node);
        return node.value;
    }

    void inserted(Node<K, V> node) {}

    void removed(Node<K, V> node) {}

    List<Node<K, V>> inOrder() {
        List<Node<K, V>> nodes = new ArrayList<>(size);
        for (Node<K, V> first : table) for (Node<K, V> node = first; node != null; node = node.next) nodes.add(node);
        return nodes;
    }

    private static int spread(Object key) {
        int hash = Objects.hashCode(key);
        return hash ^ (hash >>> 16);
    }

    Node<K, V> find(Object key) {
        int hash = spread(key);
        Node<K, V> node = table[hash & (table.length - 1)];
        while (node != null && !(node.hash == hash && Objects.equals(key, node.key))) node = node.next;
        return node;
    }

    private void insert(K key, V value, boolean atHead) {
        Node<K, V> node = new Node<>();
        node.hash = spread(key);
        node.key = key;
        node.value = value;
        link(node, atHead);
        size++;
        modCount++;
        inserted(node);
    }

    private void link(Node<K, V> node, boolean atHead) {
        int bucket = node.hash & (table.length - 1);
        Node<K, V> last = table[bucket];
        node.next = atHead ? last : null;
        if (atHead || last == null) {
            table[bucket] = node;
            return;
        }
        while (last.next != null) last = last.next;
        last.next = node;
    }

    private void growIfCrowded() {
        if (size <= table.length * 3 / 4) return;
        Node<K, V>[] old = table;
        table = new Node[old.length * 2];
        for (Node<K, V> node : old) {
            while (node != null) {
                Node<K, V> next = node.next;
                link(node, false);
                node = next;
            }
        }
    }
}
