import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Learner } from "./support/learner.ts";
import { KEYS } from "./support/pty.ts";
import { inShell, startCourse } from "./support/terminal.ts";

/** Like some real editors, it answers Ctrl+Z by stopping only itself. */
function withEditor(signal: string): Learner {
  const learner = new Learner();
  const editor = join(learner.home, "editor.cjs");
  writeFileSync(
    editor,
    `process.stdin.setRawMode(true).on("data", (key) => {
       if (String(key) === "q") process.exit(0);
       process.stdin.setRawMode(false);
       process.kill(process.pid, "${signal}");
       process.stdin.setRawMode(true);
       console.log("Editing again");
     });
     console.log("Editing");`,
  );
  learner.extraEnv.VISUAL = `"${process.execPath}" "${editor}"`;
  return learner;
}

async function courseInShell(learner: Learner, exercise: string) {
  const shell = inShell(learner, `start ${exercise}`);
  await shell.shows("Welcome");
  await shell.type(KEYS.enter, "Before you begin");
  await shell.type(KEYS.enter, "Not yet");
  return shell;
}

describe.skipIf(process.platform === "win32")("Ctrl+Z gives the shell back, and fg returns", () => {
  test("to the course", async () => {
    const shell = inShell(new Learner(), "start");
    await shell.shows("Welcome");
    await shell.type(KEYS.ctrlZ, "Stopped");
    expect(shell.isOnAlternateScreen).toBe(false);
    await shell.type("fg\r", "Welcome");
    await shell.type(KEYS.enter, "Before you begin");
  });

  test("to the SQL console, with what was typed", async () => {
    const shell = await courseInShell(new Learner(), "count");
    await shell.type("s", "shop>");
    await shell.type("SELECT item", "shop> SELECT item");
    await shell.type(KEYS.ctrlZ, "Stopped");
    await shell.type("fg\r", /Stopped[\s\S]*shop> SELECT item/);
    await shell.type(" FROM orders;\r", /coffee[\s\S]*shop>/);
    await shell.type(".quit\r", "Count the orders");
    await shell.type("h", "Hint 1 of 3");
  });

  test.each(["SIGTSTP", "SIGSTOP"])("to an editor that stops itself with %s", async (signal) => {
    const shell = await courseInShell(withEditor(signal), "add");
    await shell.type("e", "Editing");
    await shell.type(KEYS.ctrlZ, "Stopped");
    await shell.type("fg\r", "Editing again");
    await shell.type("q", "Not yet");
    await shell.type("h", "Hint 1 of 3");
  });
});

test.skipIf(process.platform === "win32")("with no shell to return to, a stopped editor goes on", async () => {
  const pty = await startCourse(withEditor("SIGSTOP"));
  await pty.type("e", "Editing");
  await pty.type(KEYS.ctrlZ, "Editing again");
  await pty.type("q", "Not yet");
});
