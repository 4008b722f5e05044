import { createDatabase, createReplica, type SandboxDatabase, traceRoutingKey } from "beanlings/sandbox";
import type { DataSource } from "beanlings/spring";
import { KeyRouter } from "./fixtures.ts";

const ORDERS = "CREATE TABLE orders (id INTEGER PRIMARY KEY, customer TEXT NOT NULL, total INTEGER CHECK (total > 0))";

/** A database with an orders table. Each order is a customer and a total. */
export function withOrders(name: string, orders: readonly (readonly [string, number])[], more = ""): SandboxDatabase {
  const rows = orders.map(
    ([customer, total]) => `INSERT INTO orders (customer, total) VALUES ('${customer}', ${total});`,
  );
  return createDatabase(name, `${ORDERS}; ${rows.join(" ")} ${more}`);
}

/** Three orders that add up to 90. */
export function shopDatabase(name = "shop"): SandboxDatabase {
  return withOrders(name, [
    ["ada", 20],
    ["bo", 30],
    ["ada", 40],
  ]);
}

/** Five orders that add up to 1500. */
export function archiveDatabase(): SandboxDatabase {
  return withOrders("archive", [
    ["ada", 100],
    ["cy", 200],
    ["bo", 300],
    ["cy", 400],
    ["ada", 500],
  ]);
}

export function masterAndReplica(lagMillis = 0): [master: SandboxDatabase, replica: SandboxDatabase] {
  const master = shopDatabase("master");
  return [master, createReplica("replica", master, { lagMillis })];
}

/** A router over the databases, by their names, that takes its key from `context`. The first is the default. */
export function routerOver(
  context: { get(): string | null },
  databases: readonly [SandboxDatabase, ...SandboxDatabase[]],
): DataSource {
  const router = new KeyRouter(() => context.get());
  router.setTargetDataSources(new Map(databases.map((database) => [database.name, database])));
  router.setDefaultTargetDataSource(databases[0]);
  router.afterPropertiesSet();
  traceRoutingKey(() => context.get());
  return router;
}
