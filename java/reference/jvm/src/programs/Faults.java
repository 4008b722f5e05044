public class Faults {
    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        int zero = args.length;
        Object[] strings = new String[1];
        attempt(() -> System.out.println(1 / zero));
        attempt(() -> System.out.println(1L % zero));
        attempt(() -> System.out.println(strings[1]));
        attempt(() -> System.out.println(new int[zero - 1].length));
        attempt(() -> strings[0] = 1);
        attempt(() -> System.out.println((Integer) (Object) "text"));
        attempt(() -> System.out.println((String) (Object) new Faults()));
        attempt(() -> Integer.parseInt("12x"));
        attempt(() -> Integer.parseInt("2147483648"));
        attempt(() -> Double.parseDouble("1,5"));
        attempt(() -> "abc".charAt(3));
        attempt(() -> "abc".substring(2, 1));
        attempt(() -> "abc".substring(4));
        attempt(() -> new StringBuilder("abc").charAt(5));
        attempt(() -> new StringBuilder("abc").deleteCharAt(5));
        attempt(() -> System.arraycopy(new int[2], 1, new int[2], 0, 2));
        attempt(() -> Math.addExact(Integer.MAX_VALUE, 1));
        attempt(() -> String.format("%d", "text"));
    }
}
