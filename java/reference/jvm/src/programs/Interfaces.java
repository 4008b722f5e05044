public class Interfaces {
    interface Priced {
        int cents();

        default String tag() { return "priced " + cents(); }

        static Priced free() { return () -> 0; }
    }

    interface Taxed extends Priced {
        default String tag() { return "taxed, " + Priced.super.tag(); }
    }

    static class Tea implements Priced, Taxed {
        public int cents() { return 250; }
    }

    public static void main(String[] args) throws Exception {
        Priced tea = new Tea();
        System.out.println(tea.tag() + "; " + Priced.free().tag() + (tea instanceof Taxed));
    }
}
