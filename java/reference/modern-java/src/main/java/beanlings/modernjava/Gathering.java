package beanlings.modernjava;

import static java.util.stream.Collectors.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Stream;

/** Each collector on a few inputs, and each change to each kind of list. */
final class Gathering {
    record Collected(String collector, List<Integer> source, String result) {}

    record Changed(String list, String change, String result, String after, String array) {}

    record All(List<Collected> collected, List<Changed> changed) {}

    static All record() {
        return new All(collected(), changed());
    }

    private static List<Collected> collected() {
        Map<String, Collector<Integer, ?, ?>> collectors = new LinkedHashMap<>();
        collectors.put("toList", toList());
        collectors.put("joining", mapping(String::valueOf, joining(", ", "<", ">")));
        collectors.put("summingInt", summingInt(x -> x * 300_000_000));
        collectors.put("toMap", toMap(x -> x % 3, x -> x));
        collectors.put("toMapMerging", toMap(x -> x % 3, x -> x, (old, next) -> old * 10 + next));
        collectors.put("toMapOfNull", toMap(x -> x, x -> null));
        collectors.put("groupingBy", groupingBy(x -> x % 3));
        collectors.put("groupingByNull", groupingBy(x -> (Integer) null));
        collectors.put("groupingCounts", groupingBy(x -> x % 3, counting()));
        collectors.put("groupingMaxima", groupingBy(x -> x % 3, maxBy(Comparator.naturalOrder())));
        collectors.put("partitioningBy", partitioningBy(x -> x > 3));
        List<Collected> cases = new ArrayList<>();
        collectors.forEach((name, collector) -> {
            for (List<Integer> source : List.<List<Integer>>of(List.of(), List.of(2, 1), List.of(5, 3, 2, 6, 2))) {
                cases.add(new Collected(name, source, Outcome.of(() -> source.stream().collect(collector))));
            }
        });
        return cases;
    }

    private static List<Changed> changed() {
        Map<String, Function<String[], List<String>>> lists = new LinkedHashMap<>();
        lists.put("ArrayList", array -> new ArrayList<>(Arrays.asList(array)));
        lists.put("asList", Arrays::asList);
        lists.put("of", List::of);
        lists.put("toList", array -> Stream.of(array).toList());
        lists.put("collected", array -> Stream.of(array).collect(toList()));
        List<Changed> cases = new ArrayList<>();
        lists.forEach((name, make) -> {
            for (String change : List.of("add", "addAll", "addNone", "set", "remove", "removeAbsent", "sort")) {
                String[] array = {"b", "a"};
                List<String> list = make.apply(array);
                String result = Outcome.of(() -> change(list, change));
                cases.add(new Changed(name, change, result, list.toString(), String.join("", array)));
            }
        });
        return cases;
    }

    private static Object change(List<String> list, String change) {
        return switch (change) {
            case "add" -> list.add("c");
            case "addAll" -> list.addAll(List.of("c", "d"));
            case "addNone" -> list.addAll(List.of());
            case "set" -> list.set(0, "z");
            case "remove" -> list.remove("a");
            case "removeAbsent" -> list.remove("z");
            default -> {
                list.sort(null);
                yield null;
            }
        };
    }
}
