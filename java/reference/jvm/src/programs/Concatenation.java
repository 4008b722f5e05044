public class Concatenation {
    static class Silent {
        public String toString() { return null; }
    }

    public static void main(String[] args) throws Exception {
        String none = null;
        char c = 'c';
        long big = 1L << 40;
        System.out.println(1 + 2 + "=" + 1 + 2 + c + none + big + 1.5f + 2.0 + (big > 0) + new Silent() + "\u0001" + (byte) c);
        String text = "";
        for (int i = 0; i < 5; i++) text += i;
        System.out.println(text + '\t' + "\u00e9\ud83d\ude00\0".length());
    }
}
