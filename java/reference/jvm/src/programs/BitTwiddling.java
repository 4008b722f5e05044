public class BitTwiddling {
    public static void main(String[] args) throws Exception {
        for (int a : new int[] {5, -5, Integer.MIN_VALUE}) {
            for (int by : new int[] {0, 1, 31, 32, 65, -1}) {
                long wide = a * 1000003L;
                System.out.println((a << by) + " " + (a >> by) + " " + (a >>> by) + " " + (a & by) + (a | by) + (a ^ by) + ~a);
                System.out.println((wide << by) + " " + (wide >> by) + " " + (wide >>> by) + " " + (wide & by) + (wide ^ by));
            }
            System.out.println(Integer.toBinaryString(a) + " " + Long.toHexString(a) + " " + Integer.bitCount(a));
        }
    }
}
