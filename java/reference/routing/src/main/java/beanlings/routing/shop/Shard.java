package beanlings.routing.shop;

public record Shard(String database, String table) {
    private static final int DATABASES = 3;
    private static final int TABLES = 3;

    // #region of
    static Shard of(String customer) {
        int slot = Math.floorMod(customer.hashCode(), DATABASES * TABLES);
        return new Shard("shard_" + slot / TABLES, "orders_" + slot % TABLES);
    }
    // #endregion
}
