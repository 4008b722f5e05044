package java.util;

public final class Collections {
    public static <T> void sort(List<T> list) { list.sort(null); }

    public static <T> void sort(List<T> list, Comparator<T> order) { list.sort(order); }

    public static <T> void swap(List<T> list, int i, int j) { list.set(i, list.set(j, list.get(i))); }

    public static <T> void reverse(List<T> list) {
        for (int i = 0, j = list.size() - 1; i < j; i++, j--) swap(list, i, j);
    }

    public static void shuffle(List<?> list) { shuffle(list, new Random()); }

    public static void shuffle(List<?> list, Random random) {
        for (int last = list.size() - 1; last > 0; last--) swap(list, last, random.nextInt(last + 1));
    }

    public static int frequency(Collection<?> items, Object wanted) {
        int count = 0;
        for (Object item : items) if (Objects.equals(wanted, item)) count++;
        return count;
    }

    public static <T> List<T> unmodifiableList(List<T> list) {
        return new AbstractList<>() {
            public int size() { return list.size(); }

            public T get(int index) { return list.get(index); }
        };
    }

    public static <T> T max(Collection<T> items, Comparator<T> order) {
        T best = items.iterator().next();
        for (T item : items) if (order.compare(item, best) > 0) best = item;
        return best;
    }

    public static <T> T min(Collection<T> items, Comparator<T> order) { return max(items, order.reversed()); }

    public static <T> T max(Collection<T> items) { return max(items, Comparator.naturalOrder()); }

    public static <T> T min(Collection<T> items) { return min(items, Comparator.naturalOrder()); }

    public static <T> Comparator<T> reverseOrder() { return Comparator.reverseOrder(); }

    public static List<Object> emptyList() { return List.of(); }
}
