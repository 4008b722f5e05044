public class Characters {
    public static void main(String[] args) throws Exception {
        for (char c : "aZ7 _\u00e9".toCharArray()) {
            System.out.println(Character.isLetter(c) + " " + Character.isDigit(c) + Character.isUpperCase(c) + Character.isWhitespace(c)
                    + Character.toUpperCase(c) + Character.toLowerCase(c) + Character.getNumericValue(c));
        }
    }
}
