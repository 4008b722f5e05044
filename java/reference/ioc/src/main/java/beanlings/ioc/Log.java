package beanlings.ioc;

import java.util.ArrayList;
import java.util.List;

/** What the beans of the running scenario did, in order. */
public final class Log {
    private static final List<String> LINES = new ArrayList<>();
    private static boolean frozen;

    private Log() {}

    public static void log(String line) {
        if (!frozen) {
            LINES.add(line);
        }
    }

    /** Ignores whatever is logged until the next {@link #take}. */
    static void freeze() {
        frozen = true;
    }

    public static long count(String prefix) {
        return LINES.stream().filter(line -> line.startsWith(prefix)).count();
    }

    public static List<String> take() {
        List<String> taken = List.copyOf(LINES);
        LINES.clear();
        frozen = false;
        return taken;
    }
}
