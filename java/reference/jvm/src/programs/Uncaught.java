public class Uncaught {
    static void pay(int cents) {
        if (cents < 0) throw new IllegalArgumentException("negative: " + cents);
    }

    public static void main(String[] args) throws Exception {
        System.out.println("before");
        pay(-5);
    }
}
