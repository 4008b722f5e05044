import type { JavaValue } from "beanlings/bridge";
import { expectEqual, inJava } from "beanlings/check";
import { expectBean, expectNoBean, expectStarts } from "beanlings/check/beans";
import { expectRows } from "beanlings/check/sql";
import { test } from "vitest";
import { createShop, jdbcBeans } from "../support/shop.ts";
import { Giveaway } from "./starter/demo/Giveaway.ts";
import { PaymentGateway } from "./starter/payments/PaymentGateway.ts";
import { OrderService } from "./starter/shop/orders/OrderService.ts";
import { ShopApplication } from "./starter/shop/ShopApplication.ts";

test("the shop starts", () => {
  expectStarts([ShopApplication], { beans: jdbcBeans(createShop()) });
});

test("an order is stored and paid for", () => {
  const shop = createShop();
  const context = expectStarts([ShopApplication], { beans: jdbcBeans(shop) });
  const orders = expectBean(context, OrderService, "The Beans tab shows which packages were scanned.");
  expectEqual("The receipt", orders.place("ada", 2500), "ada paid 2500");
  expectRows("The stored totals", shop, "SELECT total FROM orders", [2500]);
  const why = "It belongs to the other team, and must stay where it is.";
  expectBean(context, PaymentGateway, why);
  if (inJava())
    expectEqual("The package of PaymentGateway", (PaymentGateway as JavaValue).getPackageName(), "payments", why);
});

test("nothing is given away", () => {
  expectNoBean("In the shop", expectStarts([ShopApplication], { beans: jdbcBeans(createShop()) }), Giveaway);
});
