import { expectEqual } from "beanlings/check";
import { expectBean, expectStarts } from "beanlings/check/beans";
import { test } from "vitest";
import { EarlyHalfPrice, LateHalfPrice, MiddleHalfPrice } from "./fixtures.ts";
import * as till from "./starter/Till.ts";

function amountDue(total: number, ...others: object[]): number {
  return expectBean(expectStarts([till, ...others]), till.Till).amountDue(total);
}

test("the voucher comes off first, then the sale", () => {
  const due = amountDue(2500);
  const why = due === 1750 ? "Both were applied, but the sale came first." : "That is 500 off, and then 10% off.";
  expectEqual("The amount due on 2500", due, 1800, why);
  expectEqual("The amount due on 6400", amountDue(6400), 5310);
});

test("another team's discount takes its numbered place", () => {
  const rule = "half price, and never more than 2000";
  for (const [order, discount, due] of [
    [5, EarlyHalfPrice, 1350],
    [15, MiddleHalfPrice, 1800],
    [25, LateHalfPrice, 2000],
  ] as const) {
    expectEqual(`With step ${order} (${rule}), the amount due on 6400`, amountDue(6400, discount), due);
  }
});
