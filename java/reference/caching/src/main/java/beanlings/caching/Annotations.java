package beanlings.caching;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.cache.annotation.EnableCaching;

/** Calls on a proxy of {@link Probe}: what each gives, and the keys that Redis then holds. */
final class Annotations {
    private static final String READS = """
            none[] none[] one[1] one[1] other[1] one["a"] one[null] one[true] one[[1,2]] one[{}]
            two[1,"EUR"] two[1,"EUR"] two[1,null] clear[] joined[1,"EUR","x"] joined[1,"EUR","y"] listed[1,"EUR"]
            misspelt[1] tooEarly[1] named[1] clear[] conditional[1] conditional[1] conditional[2] conditional[2]
            missing[3] missing[3] missingUnless[4] missingUnless[4] missingUnless[3] failing[5] failing[2]
            synced[6] synced[6] syncedUnless[7] nameless[1] onThis[6] onThis[8] one[8]""";
    private static final String WRITES = """
            one[1] put[1] one[1] evictTwo[1,900] one[1] evict[1] one[1] evictAndFail[1] evictFirstAndFail[1]
            one[2] both[2] both[3] evict[3] both[3] clear[] putByResult[] putSometimes[1] putSometimes[2]
            putNothing[1] one[1] readAndPut[4] readAndPut[4] one[4] readAndEvict[4] putAndEvict[4] both[9]
            evictBoth[9,[]] one[1]""";
    private static final String BRIEF = "one[1] one[1] missing[2] missingUnless[3] both[4] put[1] clear[]";

    @EnableCaching
    static class Enabled {}

    record Call(int scenario, Map<String, String> properties, String method, List<?> args, Object result,
            Map<String, Long> keys) {}

    private Annotations() {}

    static List<Call> record(RedisServer redis) throws Exception {
        List<Call> calls = new ArrayList<>();
        play(redis, Map.of(), READS, calls);
        play(redis, Map.of(), WRITES, calls);
        for (String setting : List.of("redis.time-to-live=10m", "redis.time-to-live=120000", "redis.key-prefix=shop:",
                "redis.time-to-live=PT1H", "redis.use-key-prefix=false", "redis.cache-null-values=false")) {
            play(redis, Map.of("spring.cache." + setting.split("=")[0], setting.split("=")[1]), BRIEF, calls);
        }
        play(redis, Map.of("enable-caching", "false"), BRIEF, calls);
        return calls;
    }

    private static void play(RedisServer redis, Map<String, String> properties, String script, List<Call> calls)
            throws Exception {
        redis.flush();
        int scenario = calls.isEmpty() ? 0 : calls.get(calls.size() - 1).scenario() + 1;
        Class<?>[] classes = properties.containsKey("enable-caching")
                ? new Class<?>[] {Probe.class} : new Class<?>[] {Probe.class, Enabled.class};
        try (var application = redis.application(properties, classes)) {
            for (String call : script.split("\\s+")) {
                String name = call.substring(0, call.indexOf('['));
                List<?> args = new ObjectMapper().readValue(call.substring(name.length()), List.class);
                Object result = invoke(application.getBean(Probe.class), name, args);
                calls.add(new Call(scenario, properties, name, args, result, redis.keys()));
            }
        }
    }

    /** {} stands for an object whose class has no toString of its own. */
    private static Object invoke(Probe probe, String name, List<?> args) throws Exception {
        Method method = Arrays.stream(Probe.class.getMethods()).filter(each -> each.getName().equals(name))
                .findFirst().orElseThrow();
        try {
            return method.invoke(probe, args.stream().map(arg -> arg instanceof Map ? new Probe.Opaque() : arg).toArray());
        } catch (InvocationTargetException e) {
            return "throws " + e.getCause().getClass().getSimpleName();
        }
    }
}
