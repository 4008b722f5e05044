public class Doubles {
    public static void main(String[] args) throws Exception {
        double[] values = {0.0, -0.0, 0.1, -2.5, 1e7, 1e-4, 1234567.8, Double.NaN, 1 / 0.0, Double.MIN_VALUE};
        for (double a : values) {
            for (double b : new double[] {0.2, 3, 0}) {
                System.out.println((a + b) + " " + a * b + " " + a / b + " " + a % b + " " + (a < b) + (a >= b) + (a == b));
            }
            System.out.println(Double.compare(a, 0.0) + " " + Double.hashCode(a));
        }
    }
}
