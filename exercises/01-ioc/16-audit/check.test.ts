import { ensure, expectEqual, inJava } from "beanlings/check";
import { expectStarts } from "beanlings/check/beans";
import { expectRows } from "beanlings/check/sql";
import { createDatabase, type SandboxDatabase } from "beanlings/sandbox";
import { type ApplicationContext, ApplicationRunner, CommandLineRunner } from "beanlings/spring";
import { test } from "vitest";
import { jdbcBeans } from "../support/shop.ts";
import { Latecomer, Vouchers } from "./fixtures.ts";
import * as audit from "./starter/Audit.ts";
import { CardGateway, PaymentGateway } from "./starter/payments.ts";

function start(): { context: ApplicationContext; shop: SandboxDatabase } {
  const shop = createDatabase("shop", "CREATE TABLE audit (gateway TEXT NOT NULL, cents INTEGER NOT NULL)");
  return { shop, context: expectStarts([CardGateway, Vouchers, audit, Latecomer], { beans: jdbcBeans(shop) }) };
}

test("a charge through any gateway is audited", () => {
  const { context, shop } = start();
  context.getBean("cardGateway", PaymentGateway).charge(1250);
  context.getBean("vouchers", PaymentGateway).charge(890);
  const sql = "SELECT gateway || ' ' || cents FROM audit WHERE cents > 0";
  expectRows("After two charges, the audit", shop, sql, ["cardGateway 1250", "vouchers 890"]);
});

test("other beans are left alone", () => {
  ensure(start().context.getBean("latecomer") instanceof Latecomer, "latecomer is no gateway, yet it was replaced.");
});

test("the self-test runs once, when every singleton is ready", () => {
  const { context, shop } = start();
  const sql = "SELECT gateway || ' ' || cents FROM audit ORDER BY gateway";
  const isRunner = [CommandLineRunner, ApplicationRunner].some((type) => context.getBeanNamesForType(type).length > 0);
  const how = inJava()
    ? "Boot knows one by the interface that it implements, not by the name of a method."
    : "The kit knows one by `extends`: `implements` is gone at run time.";
  const why = isRunner ? undefined : `SelfTest is no runner. ${how}`;
  expectRows("After start-up, the audit", shop, sql, ["cardGateway 0", "vouchers 0"], why);
  const early = context.getBean(Latecomer).chargesSeen;
  expectEqual("The number of charges made before the last singleton was ready", early, 0);
});
