public class Records {
    record Line(String product, int quantity, double price, char size, boolean gift) {
        Line {
            if (quantity < 1) throw new IllegalArgumentException("quantity");
        }
    }

    record Empty() {}

    public static void main(String[] args) throws Exception {
        Line line = new Line("tea", 2, 2.5, 'L', true);
        System.out.println(line + " " + line.hashCode() + line.equals(new Line("tea", 2, 2.5, 'L', true)) + line.equals("tea"));
        System.out.println(new Empty() + " " + new Empty().equals(new Empty()) + line.product());
    }
}
