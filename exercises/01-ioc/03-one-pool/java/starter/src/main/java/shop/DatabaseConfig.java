package shop;

import library.ConnectionPool;
import library.PoolMonitor;

public class DatabaseConfig {
    public ConnectionPool pool() {
        return new ConnectionPool("jdbc:sqlite:shop");
    }

    public PoolMonitor poolMonitor() {
        return new PoolMonitor(pool());
    }
}
