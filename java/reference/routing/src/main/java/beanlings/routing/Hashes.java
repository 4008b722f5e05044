package beanlings.routing;

import java.util.List;
import java.util.stream.Stream;

/** String.hashCode and the three usual ways of bringing it into range. */
final class Hashes {
    record Case(String text, int hash, int remainder, int absThenRemainder, int floorMod) {}

    static List<Case> record() {
        return Stream.of("", "ada", "ada@example.com", "bo@example.com", "grace@example.com", "李雷", "polygenelubricants")
                .map(text -> {
                    // #region ways
                    int hash = text.hashCode();
                    int oftenNegative = hash % 9;
                    int rarelyNegative = Math.abs(hash) % 9;
                    int neverNegative = Math.floorMod(hash, 9);
                    // #endregion
                    return new Case(text, hash, oftenNegative, rarelyNegative, neverNegative);
                })
                .toList();
    }
}
