package beanlings.jvm;

import beanlings.common.Recorder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys of the chapter's predictions: what its programs print, and what the JIT does with them. */
final class Predictions {
    private static final List<String> COMMANDS = List.of(
            "Areas", "TwoCustomers", "Construction", "Identity", "Plugins", "Cycle", "-Xmx16m Strengths",
            "Triggers constant", "Triggers computed", "Triggers array", "Triggers inherited", "Triggers new",
            "Triggers literal", "Triggers forName", "StaticOrder", "BrokenInitializer",
            "Till 3 250 2", "Till 7 1999 3", "Till 1 -7 2", "Till 2 2000000000 1", "Till 2 5 0");

    private static final List<String> WARMUPS = List.of(
            "Warmup 100", "Warmup 1000", "Warmup 20000", "Warmup 20000 same", "Warmup 20000 bulk",
            "Warmup 20000 voucher", "Warmup 20000 bulk 20000", "-Xint Warmup 20000", "Stocktake 70000");

    private static final Pattern COMPILED =
            Pattern.compile("(?m)^\\s*\\d+\\s+(\\d+)[ %sb!n]+(\\d)\\s+(?:Warmup::price|Stocktake::count)(.*)$");

    /** @param tiers every tier that the method went through, with 0 for a return to the interpreter */
    record Compilations(String command, List<Integer> tiers) {}

    static void record(Recorder recorder, Jdk jdk, Classes course) {
        Map<String, String> printed = new LinkedHashMap<>();
        List<String> outputs = COMMANDS.parallelStream().map(command -> jdk.run(course, command).out()).toList();
        for (int index = 0; index < COMMANDS.size(); index++) {
            printed.put(COMMANDS.get(index), outputs.get(index));
        }
        recorder.write("printed", printed);
        recorder.write("jit", WARMUPS.stream().map(command -> compilations(jdk, course, command)).toList());
    }

    /** -Xbatch makes the program wait for each compilation, which takes timing out of the result. */
    private static Compilations compilations(Jdk jdk, Classes course, String command) {
        Matcher line = COMPILED.matcher(jdk.run(course, "-Xbatch -XX:+PrintCompilation", command).out());
        Map<String, Integer> inUse = new HashMap<>();
        List<Integer> tiers = new ArrayList<>(List.of(0));
        while (line.find()) {
            if (line.group(3).contains("made")) {
                inUse.remove(line.group(1));
            } else {
                inUse.put(line.group(1), Integer.valueOf(line.group(2)));
            }
            int tier = inUse.values().stream().max(Integer::compare).orElse(0);
            if (tier != tiers.get(tiers.size() - 1)) {
                tiers.add(tier);
            }
        }
        return new Compilations(command, tiers);
    }
}
