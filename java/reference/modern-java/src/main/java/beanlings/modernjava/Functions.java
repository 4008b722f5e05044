package beanlings.modernjava;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Generated chains of the default methods of Predicate, Function and Comparator, applied to 0 to 11. */
final class Functions {
    private static final int CASES = 60;
    private static final List<Integer> NUMBERS = IntStream.range(0, 12).boxed().toList();

    /** Link number i of a chain uses the method chosen by chain[i], with the divisor i + 3. */
    record Case(List<Integer> chain, List<Integer> kept, List<Integer> mapped, List<Integer> sorted) {}

    static List<Case> record() {
        Random random = new Random(2);
        List<Case> cases = new ArrayList<>();
        while (cases.size() < CASES) {
            cases.add(run(random.ints(1 + random.nextInt(4), 0, 3).boxed().toList()));
        }
        return cases;
    }

    private static Case run(List<Integer> chain) {
        Predicate<Integer> test = x -> x % 2 == 0;
        Function<Integer, Integer> function = x -> x + 1;
        Comparator<Integer> order = Comparator.comparing(x -> x % 2);
        for (int i = 0; i < chain.size(); i++) {
            int divisor = i + 3;
            switch (chain.get(i)) {
                case 0 -> {
                    test = test.and(x -> x % divisor == 0);
                    function = function.andThen(x -> x * divisor);
                    order = order.thenComparing(x -> x % divisor);
                }
                case 1 -> {
                    test = test.or(x -> x % divisor == 0);
                    function = function.compose(x -> x * divisor);
                    order = order.thenComparing(x -> x % divisor, Comparator.reverseOrder());
                }
                default -> {
                    test = test.negate();
                    order = order.reversed();
                }
            }
        }
        return new Case(
                chain,
                NUMBERS.stream().filter(test).toList(),
                NUMBERS.stream().map(function).toList(),
                NUMBERS.stream().sorted(order).toList());
    }
}
