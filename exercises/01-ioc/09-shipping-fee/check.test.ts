import { expectEqual, fail } from "beanlings/check";
import { expectBean, expectStarts } from "beanlings/check/beans";
import { type StartOptions, startContext } from "beanlings/spring";
import { test } from "vitest";
import { Shipping } from "./starter/Shipping.ts";

function shipping(...args: string[]): Shipping {
  return expectBean(expectStarts([Shipping], { args, env: { CARRIER_TOKEN: "token-1" } }), Shipping);
}

test("the fee comes from shop.shipping.fee", () => {
  expectEqual("Shipping for a small order", shipping().costFor(1000), 490);
  expectEqual("With the fee set to 590, shipping", shipping("--shop.shipping.fee=590").costFor(1000), 590);
});

test("shipping is free from 5000, unless that is set", () => {
  const usual = shipping();
  expectEqual("Shipping for 4999", usual.costFor(4999), 490);
  expectEqual("Shipping for 5000", usual.costFor(5000), 0);
  expectEqual(
    "With free-from set to 2000, shipping for 2000",
    shipping("--shop.shipping.free-from=2000").costFor(2000),
    0,
  );
});

test("the carrier's URL follows the region", () => {
  expectEqual("The URL", shipping().carrier().url, "https://eu.carrier.example");
  expectEqual(
    "With shop.region set to us, the URL",
    shipping("--shop.region=us").carrier().url,
    "https://us.carrier.example",
  );
});

test("the token comes from CARRIER_TOKEN", () => {
  const other = expectBean(expectStarts([Shipping], { env: { CARRIER_TOKEN: "token-2" } }), Shipping);
  expectEqual("With CARRIER_TOKEN=token-2, the token", other.carrier().token, "token-2");
  expectEqual("With CARRIER_TOKEN=token-1, the token", shipping().carrier().token, "token-1");
  expectEqual(
    "With shop.carrier.token set to spare, the token",
    shipping("--shop.carrier.token=spare").carrier().token,
    "spare",
  );
});

function expectRefusal(missing: string, options: StartOptions): void {
  try {
    startContext([Shipping], options);
  } catch {
    return;
  }
  fail(`Without ${missing} the shop should not start, but it did.`);
}

test("a missing fee, URL or token stops the start", () => {
  const settings = { "shop.shipping.fee": 1, "shop.carrier.url": "url", "shop.carrier.token": "token" };
  const files = { "application.yml": "", "application.properties": "" };
  // Any exception counts as a refusal, so these three settings alone must be enough to start.
  expectStarts([Shipping], { properties: settings, files });
  for (const missing of Object.keys(settings)) {
    const properties = Object.fromEntries(Object.entries(settings).filter(([key]) => key !== missing));
    expectRefusal(missing, { properties, files });
  }
  expectRefusal("CARRIER_TOKEN", {});
});
