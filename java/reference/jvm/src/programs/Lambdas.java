import java.util.function.*;

public class Lambdas {
    int base = 100;

    IntUnaryOperator adder(long extra) { return n -> (int) (n + base + extra); }

    public static void main(String[] args) throws Exception {
        Function<String, Integer> length = String::length;
        Supplier<Lambdas> make = Lambdas::new;
        BinaryOperator<Long> sum = Long::sum;
        ToLongFunction<Integer> widen = Integer::intValue;
        IntFunction<int[]> array = int[]::new;
        Predicate<String> empty = String::isEmpty;
        Consumer<Object> print = System.out::println;
        print.accept(length.andThen(n -> n * 2).apply("tea") + " " + make.get().adder(5).applyAsInt(1));
        print.accept(sum.apply(1L, 2L) + " " + widen.applyAsLong(4) + array.apply(3).length + empty.negate().test(""));
    }
}
