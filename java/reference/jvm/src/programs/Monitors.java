public class Monitors {
    static int count;

    static synchronized void add() { count++; }

    public static void main(String[] args) throws Exception {
        Object lock = new Object();
        try {
            synchronized (lock) {
                add();
                throw new IllegalStateException("inside");
            }
        } catch (IllegalStateException e) {
            assert count == 0 : "assertions are off by default";
            System.out.println(count + e.getMessage());
        }
    }
}
