public class Recursion {
    static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

    static long factorial(int n) { return n == 0 ? 1 : n * factorial(n - 1); }

    static int endless(int n) { return endless(n + 1) + 1; }

    public static void main(String[] args) throws Exception {
        System.out.println(fibonacci(18) + " " + factorial(20) + " " + factorial(25));
        try {
            endless(0);
        } catch (StackOverflowError e) {
            System.out.println(e + " " + e.getMessage());
        }
    }
}
