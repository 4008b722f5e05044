public class Formats {
    public static void main(String[] args) throws Exception {
        System.out.printf("%d|%5d|%-5d|%05d|%,d|%+d|%x|%X%n", 1, 42, 42, -42, 1234567L, 7, -1, 255);
        System.out.printf("%f|%.2f|%.0f|%8.3f|%,.1f|%.2f|%e%n", 1.5, 1.005, 2.5, Math.PI, 9999.96, 0.0004, 12345.678);
        System.out.println(String.format("%s|%10s|%-6s|%.2s|%S|%c|%b|%b|%%|%2$s", null, "tea", 1.5f, "abc", "up", 'c', null, "x"));
    }
}
