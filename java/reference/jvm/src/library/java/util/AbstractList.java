package java.util;

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected int modCount;

    public boolean add(E item) {
        add(size(), item);
        return true;
    }

    public boolean equals(Object other) {
        return other instanceof List<?> list && Arrays.equals(toArray(), list.toArray());
    }

    public int hashCode() { return Arrays.hashCode(toArray()); }

    public Iterator<E> iterator() {
        return new Iterator<>() {
            int position;
            int seenChanges = modCount;
            boolean canRemove;

            public boolean hasNext() { return position != size(); }

            public E next() {
                if (seenChanges != modCount) throw new ConcurrentModificationException();
                if (position >= size()) throw new NoSuchElementException();
                canRemove = true;
                return get(position++);
            }

            public void remove() {
                if (!canRemove) throw new IllegalStateException();
                canRemove = false;
                AbstractList.this.remove(--position);
                seenChanges = modCount;
            }
        };
    }
}
