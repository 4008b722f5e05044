public class Finally {
    @SuppressWarnings("finally")
    static int overridden() {
        try {
            throw new IllegalStateException();
        } finally {
            return 2;
        }
    }

    static int kept() {
        int n = 1;
        try {
            return n;
        } finally {
            n = 5;
            System.out.println("finally " + n);
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(overridden() + " " + kept());
        for (int i = 0; i < 3; i++) {
            try {
                if (i == 1) continue;
                if (i == 2) throw new UnsupportedOperationException("two");
            } catch (IllegalStateException | UnsupportedOperationException e) {
                System.out.println(e.getMessage());
            } finally {
                System.out.println("after " + i);
            }
        }
    }
}
