package beanlings.caching;

import static beanlings.common.LocalServer.LOOPBACK;

import beanlings.common.LocalServer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.cache.CacheAutoConfiguration;
import org.springframework.boot.autoconfigure.data.redis.RedisAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.data.redis.connection.RedisConnection;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/** A Redis on a free loopback port, and applications that Boot configures for it. */
final class RedisServer implements AutoCloseable {
    @ImportAutoConfiguration({RedisAutoConfiguration.class, CacheAutoConfiguration.class})
    static class Starters {}

    private final int port;
    private final LettuceConnectionFactory factory;
    private final RedisConnection connection;

    RedisServer(LocalServer server) throws Exception {
        String program = LocalServer.program("redis-server", "redis-server");
        port = LocalServer.freePorts(1)[0];
        server.start(List.of(program, "--bind", LOOPBACK, "--port", String.valueOf(port), "--save", ""), Map.of(), port);
        factory = new LettuceConnectionFactory(LOOPBACK, port);
        factory.start();
        connection = factory.getConnection();
    }

    /** The address is the strongest source, so that no setting of the machine sends the client elsewhere. */
    AnnotationConfigApplicationContext application(Map<String, String> properties, Class<?>... classes) {
        var context = new AnnotationConfigApplicationContext();
        Map<String, Object> all = new HashMap<>(properties);
        all.put("spring.data.redis.url", "redis://" + LOOPBACK + ":" + port);
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("scenario", all));
        context.register(classes);
        context.register(Starters.class);
        context.refresh();
        return context;
    }

    void flush() {
        connection.serverCommands().flushAll();
    }

    /** Every key with the minutes it has left, or -1. Rounding up hides the time that the scenario took. */
    Map<String, Long> keys() {
        Map<String, Long> keys = new TreeMap<>();
        for (byte[] key : connection.keyCommands().keys("*".getBytes())) {
            keys.put(escaped(key), minutes(connection.keyCommands().ttl(key)));
        }
        return keys;
    }

    static long minutes(long seconds) {
        return seconds < 0 ? seconds : (seconds + 59) / 60;
    }

    String onlyValue() {
        return escaped(connection.stringCommands().get(connection.keyCommands().randomKey()));
    }

    String version() {
        return connection.serverCommands().info().getProperty("redis_version");
    }

    private static String escaped(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte each : bytes) {
            text.append(each >= ' ' && each <= '~' ? String.valueOf((char) each) : "\\x%02x".formatted(each));
        }
        return text.toString();
    }

    @Override
    public void close() {
        connection.close();
        factory.destroy();
    }
}
