package java.util;

@SuppressWarnings("unchecked")
public class ArrayList<E> extends AbstractList<E> {
    private Object[] elementData;
    private int size;

    public ArrayList() { this(0); }

    public ArrayList(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        elementData = new Object[capacity];
    }

    public ArrayList(Collection<E> items) {
        elementData = items.toArray();
        size = elementData.length;
    }

    public int size() { return size; }

    public E get(int index) {
        if (index >= 0 && index < size) return (E) elementData[index];
        throw new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + size);
    }

    public E set(int index, E item) {
        E old = get(index);
        elementData[index] = item;
        return old;
    }

    public void add(int index, E item) {
        if (index < 0 || index > size) throw new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
        if (size == elementData.length) elementData = Arrays.copyOf(elementData, Math.max(10, size + size / 2));
        if (index < size) System.arraycopy(elementData, index, elementData, index + 1, size - index);
        elementData[index] = item;
        size++;
        modCount++;
    }

    public E remove(int index) {
        E old = get(index);
        size--;
        System.arraycopy(elementData, index + 1, elementData, index, size - index);
        elementData[size] = null;
        modCount++;
        return old;
    }

    public void clear() {
        Arrays.fill(elementData, null);
        size = 0;
        modCount++;
    }
}
