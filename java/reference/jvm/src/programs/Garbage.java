public class Garbage {
    static class Node {
        Node next;
        long[] payload = new long[500];
    }

    public static void main(String[] args) throws Exception {
        Node kept = null;
        for (int i = 0; i < 8000; i++) {
            Node node = new Node();
            node.payload[0] = i;
            if (i % 100 == 0) {
                node.next = kept;
                kept = node;
            }
        }
        long sum = 0;
        for (; kept != null; kept = kept.next) sum += kept.payload[0];
        System.out.println(sum);
    }
}
