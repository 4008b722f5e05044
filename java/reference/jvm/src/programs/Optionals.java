import java.util.NoSuchElementException;
import java.util.Optional;

public class Optionals {
    public static void main(String[] args) {
        Optional<String> tea = Optional.of("tea");
        Optional<String> none = tea.filter(String::isEmpty);
        System.out.println(tea.map(String::length) + " " + none + none.orElse("water") + tea.orElseGet(() -> "x"));
        tea.ifPresent(System.out::println);
        try {
            none.get();
        } catch (NoSuchElementException e) {
            System.out.println(e);
        }
    }
}
