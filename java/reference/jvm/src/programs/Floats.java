public class Floats {
    public static void main(String[] args) throws Exception {
        float sum = 0;
        for (int i = 1; i <= 12; i++) {
            sum += 0.1f;
            System.out.println(sum + " " + 1f / i + " " + (double) sum + " " + sum % 0.3f + " " + -sum * 1e-5f);
        }
        System.out.println(Float.MAX_VALUE + " " + Float.MIN_VALUE + " " + (sum - Float.NaN));
    }
}
