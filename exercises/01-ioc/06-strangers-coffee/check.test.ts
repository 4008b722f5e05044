import { ensure, expectEqual } from "beanlings/check";
import { expectBean, expectStarts } from "beanlings/check/beans";
import { test } from "vitest";
import { createShop, jdbcBeans } from "../support/shop.ts";
import { buyInterrupted, MembersCart } from "./fixtures.ts";
import { Cart } from "./starter/Cart.ts";
import { Checkout } from "./starter/Checkout.ts";
import { InvoicePrinter } from "./starter/InvoicePrinter.ts";

function start(cart: object = Cart): Checkout {
  InvoicePrinter.timesBuilt = 0;
  return expectBean(expectStarts([Checkout, cart, InvoicePrinter], { beans: jdbcBeans(createShop()) }), Checkout);
}

test("each customer pays for their own items", () => {
  const checkout = start();
  expectEqual("Ada's bill for an espresso and a grinder", checkout.buy(["espresso", "grinder"]), 7650);
  expectEqual("Next, Bo's bill for one filter", checkout.buy(["filter"]), 890);
  expectEqual("Next, Cy's bill for two espresso", checkout.buy(["espresso", "espresso"]), 2500);
  const why = "The checkout did not get its cart from the container.";
  const bill = start(MembersCart).buy(["filter"]);
  expectEqual("Where the Cart bean is another team's, which takes 100 off, the bill for one filter", bill, 790, why);
});

test("two purchases at the same moment stay apart", () => {
  const checkout = start();
  let bosBill = 0;
  const adasBill = buyInterrupted(checkout, ["espresso", "grinder"], () => {
    bosBill = checkout.buy(["filter"]);
  });
  const why = "Bo bought between Ada's first item and her second. Did they share a cart?";
  expectEqual("Ada's bill for an espresso and a grinder", adasBill, 7650, why);
  expectEqual("Bo's bill for one filter", bosBill, 890, why);
});

test("the printer is not built until it is needed", () => {
  const checkout = start();
  ensure(InvoicePrinter.timesBuilt === 0, "Nobody has asked for an invoice, yet the printer was built at start-up.");
  checkout.buy(["filter"]);
  ensure(InvoicePrinter.timesBuilt === 0, "Nobody has asked for an invoice, yet a purchase built the printer.");
});

test("one printer prints every invoice", () => {
  const checkout = start();
  expectEqual("The first invoice", checkout.invoice(890), "Invoice: 890 cents");
  expectEqual("The second invoice", checkout.invoice(2500), "Invoice: 2500 cents");
  expectEqual("The number of printers built", InvoicePrinter.timesBuilt, 1);
});
