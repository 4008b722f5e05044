public class Warmup {
    interface Discount {
        int off(int cents);
    }

    static class Member implements Discount {
        public int off(int cents) {
            return cents / 10;
        }
    }

    static class Voucher implements Discount {
        public int off(int cents) {
            return 50;
        }
    }

    // #region price
    static int price(int quantity, Discount discount) {
        int cents = quantity * 250;
        if (quantity > 100) {
            cents -= 1000;
        }
        return cents - discount.off(cents);
    }
    // #endregion

    static void sell(int times, int quantity, Discount discount) {
        for (int i = 0; i < times; i++) {
            price(quantity, discount);
        }
    }

    public static void main(String[] args) {
        Discount member = new Member();
        Discount voucher = new Voucher();
        sell(Integer.parseInt(args[0]), 2, member);
        switch (args.length > 1 ? args[1] : "") {
            case "same" -> sell(10, 50, member);
            case "bulk" -> sell(10, 500, member);
            case "voucher" -> sell(10, 2, voucher);
        }
        if (args.length > 2) {
            sell(Integer.parseInt(args[2]), 2, member);
        }
    }
}
