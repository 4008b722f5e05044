public class Nested {
    private int secret = 4;

    class Inner {
        private int doubled() { return secret++ * 2; }
    }

    public static void main(String[] args) throws Exception {
        Nested outer = new Nested();
        int captured = 10;
        class Local {
            int sum() { return captured + outer.secret; }
        }
        Object anonymous = new Object() {
            public String toString() { return "anonymous " + captured; }
        };
        System.out.println(outer.new Inner().doubled() + " " + new Local().sum() + " " + anonymous);
        System.out.println(anonymous.getClass().getName() + "|" + anonymous.getClass().getSimpleName() + "|" + Inner.class);
    }
}
