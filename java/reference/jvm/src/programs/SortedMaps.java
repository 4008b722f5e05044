import java.util.*;

public class SortedMaps {
    public static void main(String[] args) {
        TreeMap<String, Integer> counts = new TreeMap<>(String::compareToIgnoreCase);
        for (String word : "tea Pot cup TEA pot saucer tea".split(" ")) counts.merge(word, 1, Integer::sum);
        counts.computeIfPresent("cup", (word, count) -> count + 10);
        counts.computeIfAbsent("jug", String::length);
        counts.replace("spoon", 1);
        counts.remove("SAUCER");
        System.out.println(counts + counts.firstKey() + counts.lastKey() + counts.values());

        List<Map.Entry<String, Integer>> entries = new ArrayList<>(counts.entrySet());
        entries.sort(Map.Entry.comparingByValue());
        System.out.println(entries + " " + new HashMap<>(counts).equals(counts));

        List<Integer> cards = new ArrayList<>(Arrays.asList(1, 2, 3, 4, 5, 5, 6, 7));
        List<Integer> view = Collections.unmodifiableList(cards);
        Collections.shuffle(cards, new Random(3));
        TreeSet<Integer> sorted = new TreeSet<>(view);
        sorted.removeIf(card -> card % 3 == 0);
        System.out.println(view + " " + sorted + sorted.first() + sorted.last() + Collections.frequency(cards, 5));
        try {
            view.add(8);
        } catch (UnsupportedOperationException e) {
            System.out.println(e);
        }
        try {
            new TreeSet<Object>().add(new Object());
        } catch (ClassCastException e) {
            System.out.println(e.getMessage());
        }
        try {
            System.out.printf("%d cards, worth %d%n", cards.size(), 1.5);
        } catch (IllegalFormatException e) {
            System.out.println(e);
        }
    }
}
