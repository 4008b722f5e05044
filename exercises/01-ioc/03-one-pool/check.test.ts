import { ensure, expectEqual } from "beanlings/check";
import { expectBean, expectStarts } from "beanlings/check/beans";
import { type ApplicationContext, JdbcTemplate } from "beanlings/spring";
import { test } from "vitest";
import { createShop, PRICES } from "../support/shop.ts";
import { priceOf } from "./fixtures.ts";
import * as config from "./starter/DatabaseConfig.ts";
import { ConnectionPool, PoolMonitor } from "./starter/library.ts";

function start(): ApplicationContext {
  createShop();
  return expectStarts([config], { autoConfiguration: false });
}

test("the pool and the monitor are beans", () => {
  const context = start();
  const why = "A method makes a bean only if both it and its class are marked.";
  expectBean(context, ConnectionPool, why);
  expectBean(context, PoolMonitor, why);
});

test("a JdbcTemplate bean reads the shop's database", () => {
  expectEqual("The price of a grinder", priceOf(expectBean(start(), JdbcTemplate), "grinder"), PRICES.grinder);
});

test("the monitor counts the template's connections", () => {
  const context = start();
  for (const sku of Object.keys(PRICES)) priceOf(expectBean(context, JdbcTemplate), sku);
  const counted = expectBean(context, PoolMonitor).connectionsLent();
  expectEqual("After three queries, the count", counted, 3, "The monitor and the template hold different pools.");
});

test("the template's pool is closed when the shop stops", () => {
  const context = start();
  const pool = expectBean(context, JdbcTemplate).getDataSource();
  context.close();
  ensure(
    pool instanceof ConnectionPool && pool.closed,
    "The shop has stopped, and the template's pool is still open. The container closes only its own beans.",
  );
});
