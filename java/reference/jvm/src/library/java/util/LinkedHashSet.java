package java.util;

public class LinkedHashSet<E> extends HashSet<E> {
    public LinkedHashSet() { map = new LinkedHashMap<>(); }

    public LinkedHashSet(Collection<E> items) {
        this();
        addAll(items);
    }
}
