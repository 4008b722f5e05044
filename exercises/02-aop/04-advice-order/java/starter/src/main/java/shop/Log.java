package shop;

import java.util.ArrayList;
import java.util.List;

public final class Log {
    private static final List<String> WORDS = new ArrayList<>();

    private Log() {}

    public static void add(String word) {
        WORDS.add(word);
    }
}
