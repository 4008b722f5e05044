public class Triggers {
    // #region classes
    static class Payment {
        static int count = 1;
        static { initialized("Payment"); }
    }

    static class Card extends Payment {
        static final int DIGITS = 16;
        static final Integer LIMIT = 500;
        static { initialized("Card"); }
    }
    // #endregion

    static void initialized(String name) {
        System.out.println(name);
    }

    static void use(Object value) {}

    public static void main(String[] args) throws Exception {
        // #region uses
        switch (args[0]) {
            case "new"       -> use(new Card());
            case "constant"  -> use(Card.DIGITS);
            case "computed"  -> use(Card.LIMIT);
            case "inherited" -> use(Card.count);
            case "array"     -> use(new Card[10]);
            case "literal"   -> use(Card.class);
            case "forName"   -> use(Class.forName("Triggers$Card"));
        }
        // #endregion
    }
}
