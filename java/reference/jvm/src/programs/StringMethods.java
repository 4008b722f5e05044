import java.util.Arrays;

public class StringMethods {
    public static void main(String[] args) throws Exception {
        String text = "  Green Tea, 250g ";
        String name = text.trim();
        System.out.println(name.length() + name.toUpperCase() + name.toLowerCase() + name.charAt(1) + name.substring(6, 9));
        System.out.println(name.indexOf('e') + " " + name.lastIndexOf("e") + " " + name.indexOf("e", 4) + name.contains("Tea"));
        System.out.println(name.replace('e', '3') + name.replace("Tea", "$&") + name.replaceAll("(\\d+)g", "$1 grams"));
        System.out.println(name.compareTo("Green") + " " + "a".compareTo("B") + "Tea".equalsIgnoreCase("tEA") + name.hashCode());
        System.out.println(Arrays.toString("a,b,,c,,".split(",")) + Arrays.toString(text.split("\\s+")) + "abc".split("").length);
        System.out.println(String.join("-", "a", "b") + new String(name.toCharArray(), 0, 0).isEmpty() + name.matches("G.*g"));
        System.out.println((name.substring(0) == name) + " " + name.startsWith("Gr") + name.endsWith("x") + "a=b=c".split("=", 2)[1]);
    }
}
