package beanlings.jvm;

import beanlings.common.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the memory workloads on the Serial collector, and reads its log. */
final class Workloads {
    private static final String FIXED = "-Xms32m -Xmx32m ";
    private static final String BUDGET = "-Xms48m -Xmx48m ";
    private static final int BLOCK_KILOBYTES = 128;

    private static final List<String> AGEING = List.of(
            "-Xmn10m Ageing 2 170", "-Xmn10m -XX:MaxTenuringThreshold=0 Ageing 2 40",
            "-Xmn10m -XX:MaxTenuringThreshold=1 Ageing 2 40", "-Xmn10m -XX:MaxTenuringThreshold=3 Ageing 3 60",
            "-Xmn10m -XX:MaxTenuringThreshold=6 Ageing 1 76", "-Xmn10m Ageing 5 44", "-Xmn10m Ageing 20 40",
            "-Xmn10m -XX:SurvivorRatio=2 Ageing 8 38", "-Xmn10m -XX:SurvivorRatio=2 Ageing 14 38",
            "-Xmn4m Ageing 10 20");

    private static final List<String> PRESSURE = List.of(
            "-Xms8m -Xmx48m Traffic", "-Xms8m -Xmx14m Traffic", "-Xms8m -Xmx10m Traffic", BUDGET + "Traffic",
            BUDGET + "-Xmn24m Traffic", BUDGET + "-Xmn24m -XX:SurvivorRatio=4 Traffic",
            BUDGET + "-Xmn24m -XX:SurvivorRatio=2 Traffic", BUDGET + "-Xmn20m -XX:SurvivorRatio=3 Traffic",
            BUDGET + "-Xmn28m -XX:SurvivorRatio=6 Traffic", BUDGET + "-Xmn32m Traffic",
            BUDGET + "-Xmn40m -XX:SurvivorRatio=4 Traffic", BUDGET + "-Xmn12m -XX:SurvivorRatio=2 Traffic",
            BUDGET + "-Xmn24m -XX:SurvivorRatio=1 Traffic", BUDGET + "-XX:SurvivorRatio=3 Traffic",
            BUDGET + "-Xmn24m -XX:SurvivorRatio=4 -XX:MaxTenuringThreshold=0 Traffic",
            "-Xms26m -Xmx48m -Xmn24m -XX:SurvivorRatio=4 Traffic",
            "-Xmx8m Storefront", "-Xmx8m Storefront EventBus.listeners", "-Xmx8m Storefront Metrics.samples",
            "-Xmx8m Storefront Sessions.open", "-Xmx8m Storefront Catalog.prices", "-Xmx12m Storefront",
            "-Xmx8m Exhaustion export", "-Xmx64m Exhaustion export", "-Xmx8m Exhaustion log",
            "-XX:MaxMetaspaceSize=4m Exhaustion reload",
            "-Xss256k Nightly rewards 3000", "-Xss352k Nightly rewards 3000", "-Xss448k Nightly rewards 3000",
            "-Xss512k Nightly rewards 3000", "-Xss8m Nightly menu 2 3 1");

    private static final Pattern EVENT = Pattern.compile(
            "new threshold (\\d+)|Tenured: (\\d+)K(?:\\(\\d+K\\))?->(\\d+)K|Pause (Young|Full) \\((.*)\\) \\d");

    /** For each young collection: how many of the kept blocks it promoted, and the threshold that it left. */
    record Ageing(String command, List<Long> promotedBlocks, List<Integer> thresholds) {}

    record Pressure(String command, int young, int full, long promotedKilobytes, String error) {}

    record Depth(String command, int frames) {}

    private record Log(List<Long> promoted, List<Integer> thresholds, int full, String error) {}

    static void record(Recorder recorder, Jdk jdk, Classes course) {
        recorder.write("ageing", AGEING.parallelStream().map(command -> {
            Log log = run(jdk, course, FIXED + command);
            List<Long> blocks = log.promoted.stream().map(kb -> Math.round((double) kb / BLOCK_KILOBYTES)).toList();
            return new Ageing(FIXED + command, blocks, log.thresholds);
        }).toList());

        List<Pressure> pressures = measure(jdk, course, PRESSURE);
        // The counts depend on what the JDK allocates at start-up, which varies with paths and settings.
        recorder.writeObserved("pressure", pressures);
        recorder.writeObserved("tuning", measure(jdk, course, tunings()));
        recorder.write("errors", pressures.stream().map(each -> List.of(each.command, each.error)).toList());

        List<Depth> depths = new ArrayList<>();
        for (String size : List.of("256k", "512k", "1m", "2m")) {
            for (String shape : List.of("narrow", "wide")) {
                String command = "-Xint -Xss" + size + " Depth " + shape;
                depths.add(new Depth(command, Integer.parseInt(jdk.run(course, command).out().trim())));
            }
        }
        // The size of a frame and of the guard pages depends on the processor and the operating system.
        recorder.writeObserved("depths", depths);
    }

    /** Likely answers to the tuning exercise, on both sides of each of its limits. */
    private static List<String> tunings() {
        List<String> commands = new ArrayList<>();
        for (int ratio : List.of(2, 3, 4, 6)) {
            String rest = "m -XX:SurvivorRatio=" + ratio + " Traffic";
            for (int young : List.of(16, 18, 20, 26, 28, 30, 32)) {
                commands.add(BUDGET + "-Xmn" + young + rest);
            }
            for (int young : List.of(20, 24)) {
                commands.add("-Xms40m -Xmx40m -Xmn" + young + rest);
            }
        }
        return commands;
    }

    private static List<Pressure> measure(Jdk jdk, Classes course, List<String> commands) {
        return commands.parallelStream().map(command -> {
            Log log = run(jdk, course, command);
            long promoted = log.promoted.stream().mapToLong(Long::longValue).sum();
            return new Pressure(command, log.promoted.size(), log.full, promoted, log.error);
        }).toList();
    }

    private static Log run(Jdk jdk, Classes course, String command) {
        Jdk.Result result = jdk.run(course, "-Xint -Xlog:gc,gc+heap,gc+age=debug", command);
        List<Long> promoted = new ArrayList<>();
        List<Integer> thresholds = new ArrayList<>();
        int full = 0;
        long growth = 0;
        boolean hasCopied = false;
        for (Matcher event = EVENT.matcher(result.out()); event.find(); ) {
            if (event.group(1) != null) {
                thresholds.add(Integer.valueOf(event.group(1)));
                hasCopied = true;
            } else if (event.group(2) != null) {
                growth = Math.max(0, Long.parseLong(event.group(3)) - Long.parseLong(event.group(2)));
            } else if (event.group(4).equals("Young")) {
                // HotSpot also logs the young collections that it declines to attempt. Those set no threshold.
                if (hasCopied || growth > 0) {
                    promoted.add(growth);
                }
                hasCopied = false;
                growth = 0;
            } else {
                full += event.group(5).startsWith("System") ? 0 : 1;
                growth = 0;
            }
        }
        Matcher error = Pattern.compile("java\\.lang\\.\\w+Error.*").matcher(result.err());
        return new Log(promoted, thresholds, full, error.find() ? error.group() : "");
    }
}
