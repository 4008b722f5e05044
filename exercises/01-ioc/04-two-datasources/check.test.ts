import { ensure, expectEqual } from "beanlings/check";
import { expectBean, expectStarts } from "beanlings/check/beans";
import { expectRanOn, statementsDuring } from "beanlings/check/sql";
import { type ApplicationContext, DataSource } from "beanlings/spring";
import { test } from "vitest";
import { createShop } from "../support/shop.ts";
import { Borrowings, Catalogue } from "./fixtures.ts";
import * as databases from "./starter/Databases.ts";
import { OrderService } from "./starter/OrderService.ts";

function start(...others: object[]): ApplicationContext {
  createShop().execute("INSERT INTO orders VALUES (3, 'ada', 890)");
  createShop("archive").execute("INSERT INTO orders VALUES (1, 'ada', 6400), (2, 'bo', 1250)");
  return expectStarts([OrderService, databases, ...others], { autoConfiguration: false });
}

function reportBorrowsFromAnotherBean(): boolean {
  const context = start(Borrowings);
  expectBean(context, databases.ArchiveReport).revenue();
  const shop = expectBean(context, DataSource);
  return expectBean(context, Borrowings).lenders.some((name) => context.getBean(name) !== shop);
}

test("new orders go to the shop", () => {
  const orders = expectBean(start(), OrderService);
  const statements = statementsDuring(() => orders.place("cy", 2500));
  expectRanOn("Placing an order", statements, "shop");
});

test("any class that asks for a plain DataSource gets the shop", () => {
  const catalogue = expectBean(start(Catalogue), Catalogue);
  const statements = statementsDuring(() => catalogue.size());
  expectRanOn("Another team's catalogue", statements, "shop");
});

test("the report reads the archive", () => {
  const context = start();
  const report = expectBean(context, databases.ArchiveReport);
  const statements = statementsDuring(() => report.revenue());
  expectRanOn("The report", statements, "archive", () => "The Beans tab says why it was given that DataSource.");
  expectEqual("The archived revenue", report.revenue(), 7650);
  expectEqual("The number of DataSource beans", context.getBeanNamesForType(DataSource).length, 2);
  ensure(
    reportBorrowsFromAnotherBean(),
    "The report reached the archive, but not through the archive's bean. In production that would be a second pool.",
  );
});
