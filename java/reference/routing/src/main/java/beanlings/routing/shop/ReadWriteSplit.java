package beanlings.routing.shop;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

final class ReadWriteSplit {
    private final List<String> replicas = List.of("replica_1", "replica_2");

    // #region turns
    private final AtomicInteger turn = new AtomicInteger();

    String nextReplica() {
        int index = Math.floorMod(turn.getAndIncrement(), replicas.size());
        return replicas.get(index);
    }
    // #endregion
}
