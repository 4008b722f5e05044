public class Increments {
    static long total;
    long field;

    public static void main(String[] args) throws Exception {
        int i = 0;
        i = i++ + ++i;
        i += 1000;
        long[] longs = {1, 2};
        int[] ints = {1, 2};
        Increments self = new Increments();
        System.out.println(i + " " + longs[0]++ + " " + (longs[1] += 5) + " " + ints[0]-- + " " + self.field++ + " " + ++total);
        System.out.println((self.field = total = longs[1] = 9) + " " + (ints[i = 1] = i + 4));
    }
}
