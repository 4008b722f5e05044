public class IntArithmetic {
    public static void main(String[] args) throws Exception {
        int[] values = {0, 1, -1, 7, -7, 33, Integer.MAX_VALUE, Integer.MIN_VALUE};
        for (int a : values) {
            for (int b : values) {
                System.out.println((a + b) + " " + (a - b) + " " + a * b + " " + -a + (b == 0 ? "" : " " + a / b + " " + a % b));
            }
        }
    }
}
