public class Boxes {
    public static void main(String[] args) throws Exception {
        Integer a = 127, b = 127, c = 128, d = 128;
        Long e = -128L, f = -128L;
        Double g = 1.0, h = 1.0;
        Character i = 'a', j = 'a';
        Boolean yes = true;
        System.out.println((a == b) + " " + (c == d) + (e == f) + (g == h) + (i == j) + (yes == Boolean.TRUE) + c.equals(d));
        c++;
        Number number = 3.99;
        System.out.println(c + " " + number.intValue() + c.compareTo(d) + e.hashCode() + yes.hashCode() + e.equals(-128));
        System.out.println(Integer.parseInt("-ff", 16) + " " + Long.parseLong("+99") + Double.parseDouble(" 1e3 ") + Byte.valueOf("7"));
        System.out.println(Integer.toString(35, 36) + Integer.compare(1, 9) + Character.compare('a', 'z') + Boolean.parseBoolean("TRUE"));
    }
}
