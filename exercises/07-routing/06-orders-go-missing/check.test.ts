import { expectEqual, expectThrows, expectThrowsUnwrapped } from "beanlings/check";
import { expectRoutedTo } from "beanlings/check/routing";
import { startContext } from "beanlings/spring";
import { test } from "vitest";
import { archiveDatabase, routerOver, shopDatabase } from "../support/databases.ts";
import { Export } from "./fixtures.ts";
import { RoutingAspect } from "./starter/RoutingAspect.ts";
import { RoutingContext } from "./starter/RoutingContext.ts";
import { Checkout, History } from "./starter/Services.ts";

function start() {
  const dataSource = routerOver(RoutingContext, [shopDatabase(), archiveDatabase()]);
  const context = startContext([RoutingAspect, History, Checkout, Export], { beans: { dataSource } });
  return { history: context.getBean(History), checkout: context.getBean(Checkout), job: context.getBean(Export) };
}

test("an order after a search that succeeds goes to the shop", () => {
  const { history, checkout } = start();
  expectEqual(
    "The total of old order 4",
    expectRoutedTo("The search", "archive", () => history.totalOf(4)),
    400,
  );
  expectRoutedTo("Checkout", "shop", () => checkout.place("di", 25));
});

test("an order after a search that fails goes to the shop", () => {
  const { history, checkout, job } = start();
  expectThrowsUnwrapped("A search for an unknown order", () => history.totalOf(99), "EmptyResultDataAccessException");
  const keyLeft = RoutingContext.get();
  expectRoutedTo("Checkout", "shop", () => checkout.place("di", 25));
  expectEqual("The thread's key after the failed search", keyLeft, null);
  expectThrows("An export that crashes", () => job.crash(), "Error");
  expectEqual("The thread's key after a method that threw an Error", RoutingContext.get(), null);
});
