import { expectEqual } from "beanlings/check";
import { expectBean, expectNoBean, expectStarts } from "beanlings/check/beans";
import { test } from "vitest";
import { OwnSender } from "./fixtures.ts";
import "./starter/sms/SmsAutoConfiguration.ts";
import { SmsSender } from "./starter/sms/SmsSender.ts";

const withKey = { "sms.api-key": "key-1" };

test("with a key, an application gets a sender", () => {
  for (const key of ["key-1", "key-2"]) {
    const context = expectStarts([], { properties: { "sms.api-key": key } });
    const sender = expectBean(context, SmsSender, "Is the class listed in the imports file, and its method a @Bean?");
    expectEqual("The result of sending", sender.send("555"), `sent to 555 with ${key}`);
  }
});

test("without a key, it starts and has none", () => {
  expectNoBean("Without a key", expectStarts([]), SmsSender);
});

test("the starter backs off from the application's own sender", () => {
  const senders = expectStarts([OwnSender], { properties: withKey }).getBeanNamesForType(SmsSender);
  expectEqual("The list of senders", senders, ["ownSender"], "The Conditions page shows what the starter looked for.");
});

test("the starter can be excluded", () => {
  const properties = { ...withKey, "spring.autoconfigure.exclude": "sms.SmsAutoConfiguration" };
  expectNoBean("With the starter excluded", expectStarts([], { properties }), SmsSender);
});
