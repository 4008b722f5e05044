public class NullMessages {
    static NullMessages shared;
    NullMessages next;
    int[] counts;
    Integer boxed;

    static String nothing() { return null; }

    static int lengthOf(String text) { return text.length(); }

    public static void main(String[] args) throws Exception {
        NullMessages node = new NullMessages();
        String[] names = new String[2];
        for (int i = 0; i < 8; i++) {
            try {
                if (i == 0) node.next.next = node;
                if (i == 1) node.counts[0]++;
                if (i == 2) System.out.println(shared.counts.length);
                if (i == 3) nothing().trim();
                if (i == 4) names[1].isEmpty();
                if (i == 5) System.out.println(node.boxed + 1);
                if (i == 6) lengthOf(null);
                if (i == 7) throw null;
            } catch (NullPointerException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
