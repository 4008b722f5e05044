import type { JavaValue } from "beanlings/bridge";
import { ensure, expectEqual, fail, inJava } from "beanlings/check";
import { expectBean, expectStarts } from "beanlings/check/beans";
import { type Class, parameterTypes } from "beanlings/spring";
import { test } from "vitest";
import { createShop, jdbcBeans } from "../support/shop.ts";
import * as service from "./starter/PriceService.ts";
import { ProductRepository } from "./starter/ProductRepository.ts";

function priceService(shop = createShop()): service.PriceService {
  const context = expectStarts([service, ProductRepository], { beans: jdbcBeans(shop) });
  return expectBean(context, service.PriceService, "It creates only the classes that an annotation marks.");
}

function constructorParameters(type: Class): readonly Class[] {
  if (!inJava()) return parameterTypes(type);
  const constructors: JavaValue[] = (type as JavaValue).getDeclaredConstructors();
  return constructors.flatMap((each) => each.getParameterTypes());
}

test("PriceService is a bean", () => {
  priceService();
});

test("its constructor is handed the ProductRepository", () => {
  priceService();
  ensure(
    constructorParameters(service.PriceService).includes(ProductRepository),
    "PriceService has no constructor parameter of type ProductRepository, so the container passed it none.",
  );
});

function expectTotal(what: string, total: () => number, expected: number): void {
  try {
    expectEqual(what, total(), expected);
  } catch (thrown) {
    if (thrown instanceof TypeError && thrown.message.includes("undefined (reading 'priceOf')")) {
      fail(
        "total calls priceOf on a field that is empty. Is its name that of the parameter, and is the parameter marked `private`?",
      );
    }
    if (thrown instanceof Error && thrown.name === "NullPointerException" && thrown.message.includes("priceOf")) {
      const { location } = thrown as JavaValue;
      fail("total calls priceOf on a field that is empty. Does the constructor assign its parameter to it?", location);
    }
    throw thrown;
  }
}

test("a total is the price times the quantity", () => {
  const shop = createShop();
  const prices = priceService(shop);
  expectTotal("The total for 2 espresso at 1250", () => prices.total("espresso", 2), 2500);
  expectEqual("The total for 3 filter at 890", prices.total("filter", 3), 2670);
  shop.execute("UPDATE products SET price = 700 WHERE sku = 'filter'");
  expectEqual("After a price cut to 700, the total for 3 filter", prices.total("filter", 3), 2100);
});
