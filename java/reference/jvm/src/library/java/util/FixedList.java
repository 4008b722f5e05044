package java.util;

/** What List.of and Arrays.asList return. Only the second lets an element be replaced. */
final class FixedList<E> extends AbstractList<E> {
    private final E[] elements;
    private final boolean canSet;

    FixedList(E[] elements, boolean canSet) {
        this.elements = elements;
        this.canSet = canSet;
    }

    public int size() { return elements.length; }

    public E get(int index) { return elements[index]; }

    public E set(int index, E item) {
        if (!canSet) throw new UnsupportedOperationException();
        E old = elements[index];
        elements[index] = item;
        return old;
    }
}
