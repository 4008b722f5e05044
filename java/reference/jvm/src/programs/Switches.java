public class Switches {
    static String kind(int n) {
        switch (n) {
            case -1: case 0: return "low";
            case 1: n += 10;
            case 2: return "fell " + n;
            default:
        }
        switch (n) {
            case -1000: return "far below";
            case 1000000: return "far above";
            default: return "other";
        }
    }

    public static void main(String[] args) throws Exception {
        for (int n : new int[] {-1000, -1, 0, 1, 2, 3, 1000000}) System.out.println(kind(n));
    }
}
