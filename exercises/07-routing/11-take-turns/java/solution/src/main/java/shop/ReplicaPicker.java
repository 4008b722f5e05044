package shop;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

public class ReplicaPicker {
    private final AtomicInteger turn = new AtomicInteger();
    private final List<String> replicas;

    public ReplicaPicker(List<String> replicas) {
        this.replicas = List.copyOf(replicas);
    }

    /** The routing key for the next read. */
    public String next() {
        int number = turn.getAndIncrement();
        return replicas.get(Math.floorMod(number, replicas.size()));
    }
}
