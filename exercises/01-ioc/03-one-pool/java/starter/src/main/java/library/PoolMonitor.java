package library;

/** Pretend that this class lies in a jar: you can use it, but not change it. */
public class PoolMonitor {
    private final ConnectionPool pool;

    public PoolMonitor(ConnectionPool pool) {
        this.pool = pool;
    }

    public int connectionsLent() {
        return pool.getLent();
    }
}
