public class Dispatch {
    abstract static class Payment {
        String label = "payment";

        abstract int fee();

        private String secret() { return "base"; }

        static String kind() { return "static base"; }

        public String toString() { return secret() + " " + fee(); }
    }

    static class Card extends Payment {
        String label = "card";

        int fee() { return 30; }

        String secret() { return "card"; }

        static String kind() { return "static card"; }
    }

    static class Premium extends Card {
        int fee() { return super.fee() * 2; }
    }

    public static void main(String[] args) throws Exception {
        for (Payment payment : new Payment[] {new Card(), new Premium()}) {
            System.out.println(payment + payment.label + ((Card) payment).label + payment.kind() + (payment instanceof Premium));
        }
    }
}
