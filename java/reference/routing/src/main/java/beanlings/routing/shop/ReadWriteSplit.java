package beanlings.routing.shop;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

final class ReadWriteSplit {
    private static final long STICKY_MILLIS = 2000;

    private final List<String> replicas = List.of("replica_1", "replica_2");

    // #region name
    private static final List<String> READS =
            List.of("find", "list", "count");

    static boolean isRead(Method method) {
        return READS.stream().anyMatch(method.getName()::startsWith);
    }
    // #endregion

    // #region turns
    private final AtomicInteger turn = new AtomicInteger();

    String nextReplica() {
        int index = Math.floorMod(turn.getAndIncrement(), replicas.size());
        return replicas.get(index);
    }
    // #endregion

    // #region sticky
    private final Map<String, Long> lastWrite = new ConcurrentHashMap<>();

    void wrote(String user) {
        lastWrite.put(user, System.currentTimeMillis());
    }

    String keyForRead(String user) {
        Long at = lastWrite.get(user);
        boolean recent = at != null
                && System.currentTimeMillis() - at < STICKY_MILLIS;
        return recent ? "master" : nextReplica();
    }
    // #endregion
}
