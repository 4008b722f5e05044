package beanlings.cloud;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The heap that HotSpot chooses. -XX:MaxRAM stands in for the limit that it would read from a container. */
final class Heaps {
    record Case(int memory, Map<String, String> env, List<String> options, Long heap) {}

    private static final String HALF = "-XX:MaxRAMPercentage=50";

    static List<Case> record() throws Exception {
        List<Case> cases = new ArrayList<>();
        for (int memory : List.of(200, 400, 512, 2048)) {
            cases.add(run(memory, Map.of()));
            cases.add(run(memory, Map.of(), "-XX:MaxRAMPercentage=70.5"));
        }
        cases.add(run(512, Map.of(), "-Xmx1g", HALF));
        cases.add(run(512, Map.of(), "-Xmx300m", "-XX:MaxHeapSize=200M"));
        cases.add(run(1024, Map.of(), "-Xms600m"));
        cases.add(run(1024, Map.of(), "-XX:InitialRAMPercentage=75", "-XX:MinRAMPercentage=75"));
        cases.add(run(1024, Map.of(), "-XX:MaxRAMPercentage=75%"));
        cases.add(run(1024, Map.of(), "-XX:MaxRamPercentage=75"));
        cases.add(run(1024, Map.of(), "-Xms600m", "-Xmx300m"));
        for (String variable : List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            cases.add(run(1024, Map.of(variable, HALF)));
            cases.add(run(1024, Map.of(variable, HALF), "-XX:MaxRAMPercentage=75"));
        }
        return cases;
    }

    private static Case run(int memory, Map<String, String> env, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:MaxRAM=" + memory + "m", "-XX:+UseSerialGC", "-XX:+PrintFlagsFinal"));
        command.addAll(List.of(options));
        command.add("-version");
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(env);
        Process process = builder.start();
        Matcher heap = Pattern.compile(" MaxHeapSize += (\\d+)").matcher(new String(process.getInputStream().readAllBytes()));
        return new Case(memory, env, List.of(options),
                process.waitFor() == 0 && heap.find() ? Long.parseLong(heap.group(1)) >> 20 : null);
    }
}
