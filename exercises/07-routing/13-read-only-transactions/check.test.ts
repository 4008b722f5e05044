import { expectEqual, expectThrows } from "beanlings/check";
import { expectRoutedTo } from "beanlings/check/routing";
import { expectRanOn, expectRows, statementsDuring } from "beanlings/check/sql";
import { startContext } from "beanlings/spring";
import { test } from "vitest";
import { masterAndReplica } from "../support/databases.ts";
import { Orders } from "./fixtures.ts";
import { Databases } from "./starter/Databases.ts";

function start() {
  const [master] = masterAndReplica(2000);
  return { master, orders: startContext([Databases, Orders]).getBean(Orders) };
}

test("a read-only transaction runs on the replica", () => {
  const { orders } = start();
  expectRanOn(
    "A read-only transaction",
    statementsDuring(() => orders.count()),
    "replica",
    ({ route }) =>
      route &&
      `The router answered "${route.key}" when the connection was taken. Was the transaction marked read-only by then?`,
  );
});

test("all else runs on master", () => {
  const { orders } = start();
  expectRoutedTo("A statement outside any transaction", "master", () => orders.place(7));
  const count = expectRoutedTo("A read-write transaction", "master", () => orders.placeThen(() => orders.count()));
  expectEqual("The count that the read-write transaction sees", count, 5);
});

test("a transaction that fails is rolled back", () => {
  const { master, orders } = start();
  expectThrows("A negative total", () => orders.placeThen(() => orders.place(-1)), "SQLiteException");
  expectRows("What the failed transaction left", master, "SELECT total FROM orders WHERE customer = 'di'", []);
});
