package java.util;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

public interface Map<K, V> {
    interface Entry<K, V> {
        K getKey();

        V getValue();

        static <K, V> Comparator<Entry<K, V>> comparingByKey() { return Comparator.comparing(Entry::getKey); }

        static <K, V> Comparator<Entry<K, V>> comparingByValue() { return Comparator.comparing(Entry::getValue); }
    }

    int size();

    V get(Object key);

    V put(K key, V value);

    V remove(Object key);

    boolean containsKey(Object key);

    Set<Entry<K, V>> entrySet();

    default boolean isEmpty() { return size() == 0; }

    default V getOrDefault(Object key, V otherwise) { return containsKey(key) ? get(key) : otherwise; }

    default V putIfAbsent(K key, V value) { return get(key) == null ? put(key, value) : get(key); }

    default V replace(K key, V value) { return containsKey(key) ? put(key, value) : null; }

    default V computeIfPresent(K key, BiFunction<K, V, V> change) {
        return get(key) == null ? null : compute(key, change);
    }

    default void putAll(Map<K, V> others) { others.forEach(this::put); }

    default void forEach(BiConsumer<K, V> action) {
        for (Entry<K, V> entry : entrySet()) action.accept(entry.getKey(), entry.getValue());
    }

    V computeIfAbsent(K key, Function<K, V> make);

    V compute(K key, BiFunction<K, V, V> change);

    default V merge(K key, V value, BiFunction<V, V, V> combine) {
        return compute(key, (same, old) -> old == null ? value : combine.apply(old, value));
    }
}
