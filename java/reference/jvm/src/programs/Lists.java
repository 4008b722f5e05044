import java.util.*;

public class Lists {
    public static void main(String[] args) throws Exception {
        List<Integer> list = new ArrayList<>(Arrays.asList(5, 3, 9));
        for (int i = 0; i < 12; i++) list.add(i * i % 7);
        list.remove(0);
        list.remove((Integer) 9);
        list.add(1, 42);
        list.removeIf(n -> n == 2);
        System.out.println(list + " " + list.indexOf(4) + list.contains(42) + list.hashCode() + Collections.max(list));
        Collections.sort(list);
        Collections.reverse(list);
        System.out.println(list + " " + list.equals(new LinkedList<>(list)));
        List<String> words = new ArrayList<>(Arrays.asList("pot", "leaf", "cup", "tea"));
        words.sort(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));
        System.out.println(String.join("/", words) + words.toArray(new String[0]).length);
        try {
            for (String word : words) words.remove(word);
        } catch (ConcurrentModificationException e) {
            System.out.println(e);
        }
        try {
            words.get(7);
        } catch (IndexOutOfBoundsException e) {
            System.out.println(e);
        }
    }
}
