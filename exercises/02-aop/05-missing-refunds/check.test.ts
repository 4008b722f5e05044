import { expectEqual } from "beanlings/check";
import { expectStarts } from "beanlings/check/beans";
import { blamingSkippedProxy } from "beanlings/check/calls";
import { test } from "vitest";
import { FraudWatch } from "./fixtures.ts";
import * as accounts from "./starter/Accounts.ts";
import * as refunds from "./starter/RefundService.ts";

test("a single refund is in the journal", () => {
  const context = expectStarts([accounts, refunds]);
  context.getBean(refunds.RefundService).refund(17);
  expectEqual("The journal", context.getBean(accounts.Journal).lines, ["refund 17"]);
});

test("each refund of a recall is in the journal", () => {
  const context = expectStarts([accounts, refunds]);
  const service = context.getBean(refunds.RefundService);
  service.refund(4);
  service.recall([21, 22]);
  expectEqual("The orders paid back", context.getBean(accounts.Bank).paidBack, [4, 21, 22]);
  blamingSkippedProxy(() => {
    const expected = ["refund 4", "refund 21", "refund 22"];
    expectEqual("After one refund and a recall, the journal", context.getBean(accounts.Journal).lines, expected);
  });
});

test("the fraud team's aspect sees each refund of a recall", () => {
  const context = expectStarts([accounts, refunds, FraudWatch]);
  context.getBean(refunds.RefundService).recall([8, 5, 13]);
  blamingSkippedProxy(() => expectEqual("What the fraud team saw", context.getBean(FraudWatch).seen, [8, 5, 13]));
});
