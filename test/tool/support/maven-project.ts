import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { IS_WINDOWS, killTree, OWN_GROUP } from "../../../src/platform/processes.ts";

/** Every JVM starts quickly, and every server takes a free port. */
const env = { ...process.env, JAVA_TOOL_OPTIONS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", SERVER_PORT: "0" };

function launch(cwd: string, goalOrJar: string) {
  const child = goalOrJar.endsWith(".jar")
    ? spawn("java", ["-jar", goalOrJar], { ...OWN_GROUP, cwd, env })
    : spawn("mvn", ["-B", goalOrJar], { ...OWN_GROUP, cwd, env, shell: IS_WINDOWS });
  const seen = { log: "" };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => (seen.log += text));
  const ended = once(child, "close");
  const stop = async () => {
    if (child.exitCode === null && child.signalCode === null) killTree(child.pid);
    await ended;
  };
  onTestFinished(stop);
  return { child, seen, ended, stop };
}

/** Runs a goal, which must succeed, and returns Maven's log. */
export async function maven(project: string, goal: string) {
  const { seen, ended } = launch(project, goal);
  expect((await ended)[0], seen.log).toBe(0);
  return seen.log;
}

/** Starts the project as its learner would, and waits until it listens. */
export async function serve(project: string, goalOrJar: string) {
  const { child, seen, stop } = launch(project, goalOrJar);
  const port = () => /Tomcat started on port (\d+)/.exec(seen.log)?.[1];
  await vi.waitUntil(() => port() ?? child.exitCode !== null, { timeout: 600_000, interval: 100 });
  expect(port(), seen.log).toBeDefined();
  const get = async (path: string) => (await fetch(`http://127.0.0.1:${port()}${path}`)).json();
  const post = async (path: string, json: object) => {
    const request = { method: "POST", body: JSON.stringify(json), headers: { "content-type": "application/json" } };
    return (await fetch(`http://127.0.0.1:${port()}${path}`, request)).status;
  };
  return { get, post, stop, seen };
}

/** Adds a test of the learner's own: the application starts, and the pool of that bean name has rows in the table. */
export function ownTest(project: string, table: string, pool = "dataSource") {
  const folder = join(project, "src/test/java/shop");
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "ShopTest.java"),
    `package shop;

import static org.assertj.core.api.Assertions.assertThat;

import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.jdbc.core.JdbcTemplate;

@SpringBootTest
class ShopTest {
    @Test
    void isSeeded(@Qualifier("${pool}") DataSource pool) {
        assertThat(new JdbcTemplate(pool).queryForObject("SELECT count(*) FROM ${table}", Long.class)).isPositive();
    }
}
`,
  );
}
