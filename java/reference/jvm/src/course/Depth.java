public class Depth {
    static int frames;

    // #region narrow
    static void narrow() {
        frames++;
        narrow();
    }
    // #endregion

    static long wide(long a, long b, long c, long d) {
        frames++;
        long sum = a + b + c + d;
        return 1 + wide(b, c, d, sum);
    }

    public static void main(String[] args) {
        try {
            if (args[0].equals("wide")) {
                wide(1, 2, 3, 4);
            }
            narrow();
        } catch (StackOverflowError e) {
            System.out.println(frames);
        }
    }
}
