public class LongArithmetic {
    public static void main(String[] args) throws Exception {
        long[] values = {0, 1, -1, -7, 1L << 40, Long.MAX_VALUE, Long.MIN_VALUE};
        for (long a : values) {
            for (long b : values) {
                System.out.println((a + b) + " " + (a - b) + " " + a * b + " " + -a + (a < b) + (b == 0 ? "" : a / b + " " + a % b));
            }
        }
    }
}
