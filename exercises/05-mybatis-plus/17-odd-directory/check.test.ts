import { expectEqual, expectThrows } from "beanlings/check";
import { expectRows } from "beanlings/check/sql";
import { test } from "vitest";
import { CUSTOMERS, expectSortedInSql, idsOf, openShop, type Shop, sortedIds } from "../support/shop.ts";
import { Directory } from "./starter/Directory.ts";
import { DirectoryMapper } from "./starter/DirectoryMapper.ts";

function open(): Shop {
  return openShop(`${CUSTOMERS} INSERT INTO customers VALUES (7, 'Abe', 'zed@shop.test', '555-07', 'Leeds');`, [
    Directory,
  ]);
}

test("any text is just a city", () => {
  const directory = open().bean(Directory);
  expectEqual("The ids in Xi'an", sortedIds(directory.inCity("Xi'an", "name")), [2, 5]);
  expectEqual(`The ids in the city "' OR ''='"`, sortedIds(directory.inCity("' OR ''='", "name")), []);
  expectEqual('The ids in the city "L%"', sortedIds(directory.inCity("L%", "name")), []);
});

test("the sort menu sorts", () => {
  const directory = open().bean(Directory);
  expectEqual("The ids in Leeds by name", idsOf(directory.inCity("Leeds", "name")), [7, 1, 3, 6]);
  expectEqual("The ids in Leeds by email", idsOf(directory.inCity("Leeds", "email")), [1, 3, 6, 7]);
  expectSortedInSql("email");
});

test("any other sort is refused", () => {
  const directory = open().bean(Directory);
  for (const sort of ["phone", "name, (SELECT 1)", ""]) {
    expectThrows(`Sorting by "${sort}"`, () => directory.inCity("Leeds", sort), "IllegalArgumentException");
  }
});

test("a city is renamed", () => {
  const shop = open();
  expectEqual("The number moved", shop.bean(DirectoryMapper).renameCity("Xi'an", "Chang'an"), 2);
  expectRows("The ids in Chang'an", shop.database, "SELECT id FROM customers WHERE home_city = 'Chang''an'", [2, 5]);
});
