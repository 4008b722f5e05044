import java.util.*;

public class Maps {
    public static void main(String[] args) throws Exception {
        Map<String, Integer> put = new HashMap<>();
        Map<String, Integer> merged = new HashMap<>();
        Map<Integer, List<String>> grouped = new LinkedHashMap<>();
        Random random = new Random(42);
        for (int i = 0; i < 60; i++) {
            String key = "sku" + random.nextInt(300);
            put.put(key, put.getOrDefault(key, 0) + 1);
            merged.merge(key, 1, Integer::sum);
            grouped.computeIfAbsent(key.length(), n -> new ArrayList<>()).add(key);
        }
        put.values().removeIf(count -> count > 1);
        System.out.println(put + "\n" + merged + "\n" + grouped.keySet() + new HashSet<>(put.keySet()));
        System.out.println(put.equals(new HashMap<>(put)) + " " + put.hashCode() + " " + random.nextDouble() + random.nextLong());
    }
}
