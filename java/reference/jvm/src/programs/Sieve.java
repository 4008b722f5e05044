public class Sieve {
    public static void main(String[] args) throws Exception {
        boolean[] composite = new boolean[2000];
        int count = 0;
        for (int n = 2; n < composite.length; n++) {
            if (composite[n]) continue;
            count++;
            for (int multiple = n * n; multiple < composite.length; multiple += n) composite[multiple] = true;
        }
        System.out.println(count);
    }
}
