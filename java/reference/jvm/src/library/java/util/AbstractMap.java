package java.util;

import java.util.function.Function;

/** All that a map can do once it can find a node, and list its nodes in order. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    static final class Node<K, V> implements Entry<K, V> {
        int hash;
        K key;
        V value;
        Node<K, V> next;

        public K getKey() { return key; }

        public V getValue() { return value; }

        public V setValue(V replacement) {
            V old = value;
            value = replacement;
            return old;
        }

        public String toString() { return key + "=" + value; }

        public int hashCode() { return Objects.hashCode(key) ^ Objects.hashCode(value); }

        public boolean equals(Object other) {
            return other instanceof Entry<?, ?> entry
                    && Objects.equals(key, entry.getKey()) && Objects.equals(value, entry.getValue());
        }
    }

    int modCount;

    abstract Node<K, V> find(Object key);

    abstract List<Node<K, V>> inOrder();

    public boolean containsValue(Object value) { return values().contains(value); }

    public boolean containsKey(Object key) { return find(key) != null; }

    public V get(Object key) {
        Node<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    public void clear() { entrySet().clear(); }

    public Set<Entry<K, V>> entrySet() { return new View<>(node -> node); }

    public Set<K> keySet() { return new View<>(Node::getKey); }

    public Collection<V> values() { return new View<>(Node::getValue); }

    public boolean equals(Object other) { return other instanceof Map<?, ?> map && entrySet().equals(map.entrySet()); }

    public int hashCode() { return entrySet().hashCode(); }

    public String toString() {
        String entries = entrySet().toString();
        return "{" + entries.substring(1, entries.length() - 1) + "}";
    }

    private final class View<T> extends AbstractSet<T> {
        private final Function<Node<K, V>, T> part;

        View(Function<Node<K, V>, T> part) { this.part = part; }

        public int size() { return AbstractMap.this.size(); }

        public Iterator<T> iterator() {
            Iterator<Node<K, V>> nodes = inOrder().iterator();
            return new Iterator<>() {
                int seenChanges = modCount;
                Node<K, V> current;

                public boolean hasNext() { return nodes.hasNext(); }

                public T next() {
                    if (seenChanges != modCount) throw new ConcurrentModificationException();
                    current = nodes.next();
                    return part.apply(current);
                }

                public void remove() {
                    if (current == null) throw new IllegalStateException();
                    AbstractMap.this.remove(current.key);
                    current = null;
                    seenChanges = modCount;
                }
            };
        }
    }
}
