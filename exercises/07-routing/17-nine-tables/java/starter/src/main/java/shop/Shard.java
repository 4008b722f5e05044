package shop;

/** Where a customer's orders are: a routing key, and a table's name. */
public record Shard(String database, String table) {}
