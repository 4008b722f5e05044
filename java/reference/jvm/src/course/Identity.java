public class Identity {
    static void ask(String question, boolean answer) {
        System.out.println(question + ": " + answer);
    }

    static void strings() {
        // #region strings
        String paid = "PAID";
        String prefix = "PA";
        final String fixedPrefix = "PA";
        String copy = new String("PAID");

        ask("literal",     paid == "PAID");
        ask("copy",        paid == copy);
        ask("folded",      paid == "PA" + "ID");
        ask("joined",      paid == prefix + "ID");
        ask("joinedFinal", paid == fixedPrefix + "ID");
        ask("interned",    paid == copy.intern());
        ask("afterIntern", paid == copy);
        // #endregion
    }

    static void numbers() {
        // #region numbers
        Integer few = 127, fewToo = 127;
        Integer many = 128, manyToo = 128;
        int plain = 128;
        Long id = 127L;

        ask("few",      few == fewToo);
        ask("many",     many == manyToo);
        ask("mixed",    many == plain);
        ask("longId",   id.equals(127));
        // #endregion
    }

    public static void main(String[] args) {
        strings();
        numbers();
    }
}
