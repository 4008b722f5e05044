package shop;

public final class Sharding {
    private static final int DATABASES = 3;
    private static final int TABLES = 3;

    private Sharding() {}

    public static Shard shardOf(String customer) {
        int hash = customer.hashCode();
        return new Shard("shard_" + hash % DATABASES, "orders_" + hash % TABLES);
    }
}
