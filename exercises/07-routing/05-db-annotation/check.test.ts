import { ensure, expectEqual, expectThrows } from "beanlings/check";
import { expectRoutedTo } from "beanlings/check/routing";
import { type Class, startContext } from "beanlings/spring";
import { test } from "vitest";
import { archiveDatabase, routerOver, shopDatabase, withOrders } from "../support/databases.ts";
import { historyClass, isDbVisible, Reports } from "./fixtures.ts";
import { RoutingAspect } from "./starter/RoutingAspect.ts";
import { RoutingContext } from "./starter/RoutingContext.ts";

function start<Bean>(service: Class<Bean>): Bean {
  ensure(isDbVisible(), "Reflection finds no @Db on a method that has it, so no advice could read its value.");
  const dataSource = routerOver(RoutingContext, [shopDatabase(), archiveDatabase(), withOrders("outlet", [["cy", 7]])]);
  return startContext([RoutingAspect, service], { beans: { dataSource } }).getBean(service);
}

test("@Db on a method picks the database", () => {
  const service = start(Reports);
  const old = expectRoutedTo('A method with @Db("archive")', "archive", () => service.old());
  expectEqual("What the method returns", old, 1500);
  expectRoutedTo('A method with @Db("outlet")', "outlet", () => service.outlet());
});

test("the key is gone after the call", () => {
  const service = start(Reports);
  service.old();
  expectRoutedTo("A method without @Db", "shop", () => service.current());
  expectEqual("The key after both calls", RoutingContext.get(), null);
  expectThrows("A search for an unknown order", () => service.totalOf(99), "EmptyResultDataAccessException");
  expectEqual("The key after a method that threw", RoutingContext.get(), null);
});

test("@Db on a class holds for its methods", () => {
  const service = start(historyClass());
  expectRoutedTo('A method of a class with @Db("archive")', "archive", () => service.old());
});

test("a method's @Db beats its class's", () => {
  const service = start(historyClass());
  expectRoutedTo('A method with @Db("outlet") in a class with @Db("archive")', "outlet", () => service.outlet());
});
