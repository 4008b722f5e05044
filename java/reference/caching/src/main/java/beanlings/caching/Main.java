package beanlings.caching;

import beanlings.common.LocalServer;
import beanlings.common.Recorder;
import java.util.Map;

public final class Main {
    public static void main(String[] args) {
        Recorder recorder = new Recorder(args[0], "spring-boot", "spring-context", "spring-data-redis");
        // The client's threads would keep the JVM alive after a failure.
        try (LocalServer server = new LocalServer("redis"); RedisServer redis = new RedisServer(server)) {
            recorder.write("annotations", Annotations.record(redis));
            recorder.write("expressions", Expressions.record());
            recorder.write("serializers", Serializers.record(redis));
            recorder.write("commands", Commands.record(redis));
            recorder.write("stampede", Stampede.record(redis));
            recorder.writeObserved("server", Map.of("version", redis.version()));
        } catch (Throwable failure) {
            failure.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }
}
