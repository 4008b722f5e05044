package beanlings.modernjava;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The programs of the prediction exercise. What they log is its key. */
final class Laziness {
    private final List<String> logged = new ArrayList<>();

    static Map<String, List<String>> record() {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        for (String name : List.of("unfinished", "firstLarge", "twoSmallest", "addedLater")) {
            Laziness run = new Laziness();
            switch (name) {
                case "unfinished" -> run.unfinished();
                case "firstLarge" -> run.firstLarge();
                case "twoSmallest" -> run.twoSmallest();
                default -> run.addedLater();
            }
            keys.put(name, run.logged);
        }
        return keys;
    }

    private void log(String text) {
        logged.add(text);
    }

    // #region programs
    void unfinished() {
        Stream.of(1, 2).peek(n -> log("a" + n));
        log("end");
    }

    void firstLarge() {
        Stream.of(3, 8, 5, 9)
            .peek(n -> log("a" + n))
            .filter(n -> n > 4)
            .peek(n -> log("b" + n))
            .findFirst();
    }

    void twoSmallest() {
        Stream.of(7, 2, 5)
            .peek(n -> log("a" + n))
            .sorted()
            .peek(n -> log("b" + n))
            .limit(2)
            .forEach(n -> log("c" + n));
    }

    void addedLater() {
        List<Integer> list = new ArrayList<>(List.of(1));
        Stream<Integer> stream = list.stream().peek(n -> log("a" + n));
        list.add(2);
        log("go");
        stream.forEach(n -> log("b" + n));
    }
    // #endregion
}
