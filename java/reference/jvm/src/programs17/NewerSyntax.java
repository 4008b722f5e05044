import java.util.List;

public class NewerSyntax {
    sealed interface Payment permits Card, Cash {}

    record Card(int fee) implements Payment {}

    enum Cash implements Payment { COINS, NOTES }

    public static void main(String[] args) throws Exception {
        for (var payment : List.<Payment>of(new Card(30), Cash.NOTES)) {
            if (payment instanceof Card card && card.fee() > 0) System.out.println(card);
            if (payment instanceof Cash cash) System.out.println(switch (cash) { case COINS -> 1; case NOTES -> 2; });
        }
        System.out.println(List.of(1, 2, 3, 4, 5, 6, 7, 8) + " " + List.of());
        System.out.println("""
            two
              lines %d""".formatted(2) + "-".repeat(3) + " x ".strip() + " ".isBlank());
    }
}
