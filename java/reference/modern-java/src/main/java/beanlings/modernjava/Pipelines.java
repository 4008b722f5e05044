package beanlings.modernjava;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Generated stream pipelines, with every call of a lambda in order. */
final class Pipelines {
    private static final int CASES = 600;
    private static final List<String> STAGES = List.of(
            "filter", "map", "flatMap", "peek", "distinct", "sorted", "sortedDown", "limit", "skip", "takeWhile");
    private static final List<String> TERMINALS = List.of(
            "toList", "count", "findFirst", "anyMatch", "allMatch", "noneMatch", "reduce", "max", "twice");

    record Step(String name, int n) {}

    record Case(List<Integer> source, List<Step> stages, Step terminal, String calls, String result) {}

    private final List<String> calls = new ArrayList<>();

    static List<Case> record() {
        Random random = new Random(14);
        List<Case> cases = new ArrayList<>();
        while (cases.size() < CASES) {
            List<Integer> source = random.ints(random.nextInt(7), 0, 9).boxed().toList();
            List<Step> stages = Stream.generate(() -> pick(STAGES, random)).limit(random.nextInt(5)).toList();
            cases.add(new Pipelines().run(source, stages, pick(TERMINALS, random)));
        }
        return cases;
    }

    private static Step pick(List<String> names, Random random) {
        return new Step(names.get(random.nextInt(names.size())), random.nextInt(4));
    }

    private Case run(List<Integer> source, List<Step> stages, Step terminal) {
        String result = Outcome.of(() -> {
            Stream<Integer> stream = new ArrayList<>(source).stream();
            for (Step stage : stages) {
                stream = extend(stream, stage);
            }
            return finish(stream, terminal);
        });
        return new Case(source, stages, terminal, String.join(" ", calls), result);
    }

    private <R> Function<Integer, R> logged(Step step, Function<Integer, R> function) {
        return x -> {
            calls.add(step.name() + x);
            return function.apply(x);
        };
    }

    private Stream<Integer> extend(Stream<Integer> stream, Step step) {
        int n = step.n();
        return switch (step.name()) {
            case "filter" -> stream.filter(logged(step, x -> x % (n + 2) != 0)::apply);
            case "map" -> stream.map(logged(step, x -> (x * 3 + n) % 10));
            case "flatMap" -> stream.flatMap(logged(step, x -> Stream.of(x, x + 1, x + 2).limit(n)));
            case "peek" -> stream.peek(logged(step, x -> x)::apply);
            case "distinct" -> stream.distinct();
            case "sorted" -> stream.sorted();
            case "sortedDown" -> stream.sorted(Comparator.reverseOrder());
            case "limit" -> stream.limit(n);
            case "skip" -> stream.skip(n);
            default -> stream.takeWhile(logged(step, x -> x < n + 5)::apply);
        };
    }

    private Object finish(Stream<Integer> stream, Step step) {
        Predicate<Integer> large = logged(step, x -> x > step.n() * 2)::apply;
        return switch (step.name()) {
            case "toList" -> stream.toList();
            case "count" -> stream.count();
            case "findFirst" -> stream.findFirst();
            case "anyMatch" -> stream.anyMatch(large);
            case "allMatch" -> stream.allMatch(large);
            case "noneMatch" -> stream.noneMatch(large);
            case "reduce" -> stream.reduce(step.n(), (a, b) -> (a * 2 + b) % 100);
            case "max" -> stream.max(Comparator.comparing(x -> x % 3));
            default -> stream.count() + stream.count();
        };
    }
}
