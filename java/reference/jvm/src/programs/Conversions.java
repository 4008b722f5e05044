public class Conversions {
    public static void main(String[] args) throws Exception {
        for (double d : new double[] {3.99, -3.99, -0.5, 1e10, -1e30, Double.NaN}) {
            System.out.println((int) d + " " + (long) d + " " + (short) d + " " + (byte) d + " " + (int) (char) d);
        }
        for (long n : new long[] {300, -129, 1L << 31, 9007199791611905L, -9007199791611905L}) {
            System.out.println((int) n + " " + (byte) n + " " + (long) (float) n + " " + (long) (double) n);
        }
    }
}
