package beanlings.modernjava;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Every way to make an Optional, change it once and open it, with the work that each way causes. */
final class Optionals {
    record Case(String make, Integer value, String step, String open, List<String> calls, String result) {}

    private final List<String> calls = new ArrayList<>();

    static List<Case> record() {
        List<Case> cases = new ArrayList<>();
        for (String make : List.of("of", "ofNullable")) {
            for (Integer value : Arrays.asList(null, 0, 7)) {
                for (String step : List.of("filter", "map", "mapToNull", "flatMap", "flatMapToNull", "or")) {
                    for (String open : List.of("get", "orElse", "orElseGet", "orElseThrow", "isPresent")) {
                        Optionals run = new Optionals();
                        String result = Outcome.of(() -> run.open(run.change(make(make, value), step), open));
                        cases.add(new Case(make, value, step, open, run.calls, result));
                    }
                }
            }
        }
        return cases;
    }

    private static Optional<Integer> make(String how, Integer value) {
        return how.equals("of") ? Optional.of(value) : Optional.ofNullable(value);
    }

    private <T> T work(String name, T result) {
        calls.add(name);
        return result;
    }

    private Optional<Integer> change(Optional<Integer> optional, String step) {
        return switch (step) {
            case "filter" -> optional.filter(x -> work(step, x > 0));
            case "map" -> optional.map(x -> work(step, x * 2));
            case "mapToNull" -> optional.map(x -> work(step, null));
            case "flatMap" -> optional.flatMap(x -> work(step, Optional.of(x + 1)));
            case "flatMapToNull" -> optional.flatMap(x -> work(step, null));
            default -> optional.or(() -> work(step, Optional.of(5)));
        };
    }

    private Object open(Optional<Integer> optional, String how) {
        return switch (how) {
            case "get" -> optional.get();
            case "orElse" -> optional.orElse(work(how, -1));
            case "orElseGet" -> optional.orElseGet(() -> work(how, -1));
            case "orElseThrow" -> optional.orElseThrow(() -> work(how, new IllegalStateException("none")));
            default -> optional.isPresent();
        };
    }
}
