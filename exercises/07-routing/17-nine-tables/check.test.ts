import { ensure, expectEqual, recording } from "beanlings/check";
import { expectRoutedTo } from "beanlings/check/routing";
import { createDatabase } from "beanlings/sandbox";
import { JdbcTemplate } from "beanlings/spring";
import { test, vi } from "vitest";
import { routerOver } from "../support/databases.ts";
import { placesOf } from "./fixtures.ts";
import { Orders } from "./starter/Orders.ts";
import { RoutingContext } from "./starter/RoutingContext.ts";

const NUMBERS = [0, 1, 2];
const SHARDS = NUMBERS.map((number) => `shard_${number}`);
const PLACES = NUMBERS.flatMap((database) => NUMBERS.map((table) => `shard_${database}.orders_${table}`));
const TABLES = NUMBERS.map((table) => `CREATE TABLE orders_${table} (customer TEXT, total INTEGER);`).join("");
const SMALLEST_INT = -(2 ** 31);
const HASHES = recording<{ text: string; hash: number }[]>("routing/hashes");

/** JavaScript's numbers have room for the smallest int's absolute value, which would hide the bug that Java has. */
function withJavasAbs<Result>(action: () => Result): Result {
  const { abs } = Math;
  const spy = vi.spyOn(Math, "abs").mockImplementation((value) => (value === SMALLEST_INT ? value : abs(value)));
  try {
    return action();
  } finally {
    spy.mockRestore();
  }
}

test("customers find the orders that they placed", () => {
  const shard = (number: number) => createDatabase(`shard_${number}`, TABLES);
  const orders = new Orders(new JdbcTemplate(routerOver(RoutingContext, [shard(0), shard(1), shard(2)])));
  for (const [index, customer] of ["ada@example.com", "grace@example.com", "李雷", "bo@example.com"].entries()) {
    expectRoutedTo(`The order of ${customer}`, SHARDS, () => orders.place(customer, index + 1));
    expectEqual(`The orders of ${customer}`, orders.totalsOf(customer), [index + 1]);
  }
});

test("every name gets a table that exists", () => {
  for (const { text, hash } of HASHES) {
    const [place = ""] = withJavasAbs(() => placesOf([text]));
    ensure(PLACES.includes(place), `"${text}", whose hash is ${hash}, is sent to ${place}, which does not exist.`);
  }
});

test("all nine tables get a fair share", () => {
  const places = placesOf(Array.from({ length: 900 }, (_, number) => `customer${number * 7919}@example.com`));
  for (const place of PLACES) {
    const count = places.filter((each) => each === place).length;
    ensure(count >= 50, `Of 900 customers, ${count} are sent to ${place}. A fair share is about 100.`);
  }
});
