import { expectEqual } from "beanlings/check";
import { expectStatementCount, statementsDuring } from "beanlings/check/sql";
import { test } from "vitest";
import { idsOf, openShop } from "../support/shop.ts";
import { OrderMapper } from "./starter/OrderMapper.ts";

const ORDERS = `
  CREATE TABLE orders (id INTEGER PRIMARY KEY, customer TEXT);
  CREATE TABLE order_line (id INTEGER PRIMARY KEY, order_id INTEGER, product TEXT);
  INSERT INTO orders VALUES (1, 'Ada'), (2, 'Bo'), (3, 'Ada'), (4, 'Ada'), (5, 'Ada'), (6, 'Ada');
  INSERT INTO order_line VALUES
    (11, 1, 'teapot'), (12, 2, 'mug'), (13, 4, 'tea'), (14, 1, 'cup'), (15, 2, 'mug'), (16, 5, 'jug'), (17, 6, 'tea');`;

function open(): OrderMapper {
  return openShop(ORDERS, [OrderMapper]).bean(OrderMapper);
}

test("the history takes one statement", () => {
  const mapper = open();
  expectStatementCount(
    "Ada's history",
    statementsDuring(() => mapper.ordersOf("Ada")),
    1,
  );
});

test("every order appears once, even without lines", () => {
  const orders = open().ordersOf("Ada");
  expectEqual("The ids of Ada's orders", idsOf(orders), [1, 3, 4, 5, 6]);
  expectEqual("Order 3", orders[1], { id: 3, customer: "Ada", lines: [] });
});

test("every order has its own lines", () => {
  const mapper = open();
  expectEqual("The lines of order 1", mapper.ordersOf("Ada")[0]?.lines, [
    { id: 11, product: "teapot" },
    { id: 14, product: "cup" },
  ]);
  expectEqual("The ids of Bo's two mugs", idsOf(mapper.ordersOf("Bo")[0]?.lines ?? []), [12, 15]);
});
