public class Patterns {
    sealed interface Shape {}

    record Box(int width, int height) implements Shape {}

    record Tube(double radius) implements Shape {}

    static String describe(Object value) {
        return switch (value) {
            case null -> "nothing";
            case Box(int width, int height) when width == height -> "square " + width;
            case Box box -> "box " + box;
            case Tube(var radius) -> "tube " + radius;
            case String text -> "text " + text;
            default -> "other";
        };
    }

    public static void main(String[] args) throws Exception {
        for (Object value : new Object[] {null, new Box(2, 2), new Box(1, 2), new Tube(1), "a", 1}) System.out.println(describe(value));
    }
}
