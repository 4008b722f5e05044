public class StringSwitch {
    public static void main(String[] args) throws Exception {
        for (String word : new String[] {"Aa", "BB", "paid", ""}) {
            switch (word) {
                case "Aa": System.out.println("first " + word.hashCode()); break;
                case "BB": System.out.println("second " + word.hashCode()); break;
                case "paid": System.out.println("third"); break;
                default: System.out.println("none");
            }
        }
    }
}
