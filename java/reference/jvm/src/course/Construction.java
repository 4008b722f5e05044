public class Construction {
    static final StringBuilder STEPS = new StringBuilder();

    // #region payments
    static class Payment {
        Payment() {
            step("base");
            audit();
        }

        void audit() {
            step("baseAudit");
        }
    }

    static class CardPayment extends Payment {
        static int networks = step("static");
        int fee = step("field") + 30;
        final int retries = 3;
        final int limit;
        int audits = 0;

        CardPayment() {
            step("body");
            limit = 500;
        }

        @Override
        void audit() {
            step("cardAudit");
            audits++;
            print(fee, retries, limit);
        }
    }
    // #endregion

    static int step(String name) {
        STEPS.append(STEPS.length() == 0 ? "" : ", ").append(name);
        return 0;
    }

    static void print(int fee, int retries, int limit) {
        System.out.println("fee: " + fee + "\nretries: " + retries + "\nlimit: " + limit);
    }

    public static void main(String[] args) {
        CardPayment payment = new CardPayment();
        System.out.println("steps: " + STEPS + "\naudits: " + payment.audits);
    }
}
