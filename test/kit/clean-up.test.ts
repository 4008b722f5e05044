import { execFileSync } from "node:child_process";
import { expect, test, vi } from "vitest";
import { ROOT } from "../tool/support/learner.ts";

const LOAD_KIT = `await import("beanlings/lang"); await import("beanlings/sandbox"); await import("beanlings/spring");`;
const REGISTER = `afterEachCheck(() => report("clean-up"));`;

test.each([
  ["before", REGISTER + LOAD_KIT],
  ["after", LOAD_KIT + REGISTER],
])("a clean-up registered %s the kit loads follows the contexts, and finds the rest in place", (_, setUp) => {
  const program = `
    import { afterEachCheck, endCheck } from "./dist/trace/run.js";
    ${setUp}
    const { createDatabase, databaseNames, statementLog } = await import("beanlings/sandbox");
    const { JdbcTemplate, startContext, virtualClock } = await import("beanlings/spring");
    const start = virtualClock.now();
    const report = (who) => console.log(who, databaseNames().length, statementLog().length, virtualClock.now() - start);
    const jdbc = new JdbcTemplate(createDatabase("shop"));
    startContext([class Till { destroy() { jdbc.queryForMap("SELECT 1"); report("destroy"); } }]);
    virtualClock.advance(5);
    endCheck();
    report("afterwards");`;
  const env = { ...process.env, FORCE_COLOR: "0" };
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd: ROOT, env });
  expect(String(output).trim().split("\n")).toEqual(["destroy 1 1 5", "clean-up 1 1 5", "afterwards 0 0 0"]);
});

test("a clean-up that fails is reported, and keeps no other from running", async () => {
  vi.resetModules();
  const { afterEachCheck, endCheck } = await import("../../src/trace/run.ts");
  const reset = vi.fn();
  afterEachCheck(reset, "state");
  afterEachCheck(() => {
    throw new Error("still open");
  });
  expect(endCheck).toThrow("still open");
  expect(reset).toHaveBeenCalledOnce();
});
