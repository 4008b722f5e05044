public class Maths {
    public static void main(String[] args) throws Exception {
        System.out.println(Math.abs(Integer.MIN_VALUE) + " " + Math.abs(-3L) + Math.max(1.5, 2) + Math.min(-0.0, 0.0) + Math.max(3, 4));
        System.out.println(Math.round(2.5) + " " + Math.round(-2.5) + Math.round(2.4f) + Math.rint(2.5) + Math.ceil(-0.5) + Math.floor(1.9));
        System.out.println(Math.sqrt(2) + " " + Math.pow(2, 10) + " " + Math.pow(1.5, 3) + Math.hypot(3, 4) + Math.log10(1000));
        System.out.println(Math.floorMod(-7, 3) + " " + Math.floorDiv(-7, 3) + Math.floorMod(7L, -3L) + Math.toDegrees(Math.PI));
    }
}
