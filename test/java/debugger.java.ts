import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { eventually, jsonLines } from "../tool/support/learner.ts";
import { javaLearner } from "./support.ts";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

test("a debugger stops a graded run at the learner's line, and sees its variables", { timeout: 300_000 }, async () => {
  const { learner, line } = await javaLearner();
  const port = await freePort();
  const check = learner.launch(["check", "report-reads-primary", "--debug", "--port", port, "--json"]);
  await eventually(() => expect(check.seen.stderr).toContain(`attach to localhost:${port}`));

  const jdb = spawn("jdb", ["-attach", `127.0.0.1:${port}`]);
  onTestFinished(() => void jdb.kill());
  let said = "";
  jdb.stdout.on("data", (text) => (said += text));
  const command = async (text: string, answer: string) => {
    jdb.stdin.write(`${text}\n`);
    await eventually(() => expect(said).toContain(answer));
  };
  await command("", "VM Started");
  await command(`stop at shop.Report:${line + 3}`, "Deferring breakpoint");
  await command("run", "Breakpoint hit");
  await command("print sum", 'sum = "90"');
  expect(check.seen.stderr).toContain("no deadline");
  await command(`clear shop.Report:${line + 3}`, "Removed");
  jdb.stdin.write("cont\n");
  expect(jsonLines((await check.ended).stdout)).toMatchObject([{ status: "passed" }]);
});
