import { CheckFailure, expectEqual, fail, inJava } from "beanlings/check";
import { expectBean, expectStarts } from "beanlings/check/beans";
import type { StartOptions } from "beanlings/spring";
import { test } from "vitest";
import * as settings from "./starter/MailProperties.ts";

function bound(options?: StartOptions): Record<string, unknown> {
  try {
    const why = inJava() ? "It needs @Component, or @EnableConfigurationProperties on a @Configuration." : undefined;
    return { ...expectBean(expectStarts([settings], options), settings.MailProperties, why) };
  } catch (thrown) {
    if (!(thrown instanceof CheckFailure && thrown.message.includes("were left unbound"))) throw thrown;
    const why = inJava()
      ? "Does the list say what it holds? Is that class static, with a setter for each key?"
      : "Does the list say with @Of what it holds, and has that class a field for each key?";
    return fail(`${thrown.message}\n${why}`, thrown.location);
  }
}

test("the address and the bcc list are bound", () => {
  const mail = bound();
  expectEqual("fromAddress", mail.fromAddress, "orders@shop.example");
  expectEqual("bcc", mail.bcc, ["archive@shop.example", "audit@shop.example"]);
});

test("the retry block is bound", () => {
  expectEqual("retry", bound().retry, { maxAttempts: 5, waitMillis: 1000 });
});

test("each server is bound", () => {
  expectEqual("servers", bound().servers, [
    { host: "smtp.shop.example", port: 587 },
    { host: "backup.shop.example", port: 25 },
  ]);
});

test("without the file, the defaults hold", () => {
  const mail = bound({ files: { "application.yml": "" } });
  expectEqual("retry", mail.retry, { maxAttempts: 3, waitMillis: 1000 });
  expectEqual("bcc", mail.bcc, []);
  expectEqual("servers", mail.servers, []);
});

test("environment variables override the file", () => {
  const env = {
    SHOP_MAIL_FROMADDRESS: "test@shop.example",
    SHOP_MAIL_BCC_0: "qa@shop.example",
    SHOP_MAIL_RETRY_WAITMILLIS: "50",
    SHOP_MAIL_SERVERS_0_HOST: "localhost",
  };
  const mail = bound({ env });
  expectEqual("With SHOP_MAIL_FROMADDRESS set, fromAddress", mail.fromAddress, "test@shop.example");
  expectEqual("With SHOP_MAIL_BCC_0 set, bcc", mail.bcc, ["qa@shop.example"]);
  expectEqual("With SHOP_MAIL_RETRY_WAITMILLIS set, retry", mail.retry, { maxAttempts: 5, waitMillis: 50 });
  expectEqual("With SHOP_MAIL_SERVERS_0_HOST set, servers", mail.servers, [{ host: "localhost", port: 25 }]);
});
