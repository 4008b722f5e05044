public class Till {
    // #region total
    static int total(int quantity, int price) {
        int total = quantity * price;
        return total - 50;
    }
    // #endregion

    // #region share
    static int share(int total, int people) {
        int each;
        if (total >= 1000) {
            total = total + total / -10;
        }
        return each = total / people;
    }
    // #endregion

    public static void main(String[] args) {
        int total = total(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
        try {
            System.out.println(share(total, Integer.parseInt(args[2])));
        } catch (ArithmeticException e) {
            System.out.println(e);
        }
    }
}
