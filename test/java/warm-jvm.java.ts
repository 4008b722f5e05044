import { mkdirSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually } from "../tool/support/learner.ts";
import { CAN_LIST_PROCESSES, processesOf } from "../tool/support/processes.ts";
import { javaLearner, jvmsOf, SOURCES } from "./support.ts";

const timeout = 600_000;
const FILE = "src/main/java/shop/Report.java";

async function watching(deadline = "60") {
  const { learner, run, ...rest } = await javaLearner();
  learner.extraEnv.LEARN_DEADLINE_SECONDS = deadline;
  const watch = learner.watch("report-reads-primary");
  expect(await watch.next()).toMatchObject({ status: "passed" });
  const grade = (code: string) => {
    run(code);
    return watch.next();
  };
  return { learner, watch, grade, ...rest };
}

test("whatever an answer does, it ends in a verdict, and the next answer passes", { timeout }, async () => {
  const { grade, line } = await watching("20");
  const location = { file: FILE, line };
  const runaways = [
    ["while (jdbc != null) {}", { status: "error", message: expect.stringContaining("Timed out") }],
    ["System.exit(3);", { status: "error", message: expect.stringContaining("System.exit(3)"), location }],
    [
      "var all = new java.util.ArrayList<long[]>(); while (jdbc != null) all.add(new long[1 << 17]);",
      { status: "error", message: expect.stringContaining("Out of memory") },
    ],
    [
      'while (jdbc != null) System.out.println("x".repeat(999));',
      { status: "error", message: expect.stringContaining("Too much output") },
    ],
    [
      "java.util.function.IntConsumer end = System::exit; end.accept(4);",
      { message: expect.stringContaining("exit(4)") },
    ],
  ];
  for (const [code, verdict] of runaways) {
    expect(await grade(code), code).toMatchObject(verdict);
    expect(await grade(`/* after ${code.length} */`), `after ${code}`).toMatchObject({ status: "passed" });
  }
  for (const [code, thrown] of [
    ["new java.util.Scanner(System.in).nextLine();", "NoSuchElementException"],
    ["if (jdbc != null) summary();", "StackOverflowError"],
  ]) {
    const { checks } = await grade(code);
    expect(checks[0], code).toMatchObject({ message: expect.stringContaining(thrown), location });
  }
});

test("what one run leaves behind does not reach the next", { timeout }, async () => {
  const { grade, learner } = await watching();
  const holder = "com.baomidou.dynamic.datasource.toolkit.DynamicDataSourceContextHolder";
  const ids = "com.baomidou.mybatisplus.core.toolkit.IdWorker";
  const look = `System.out.println(System.getProperty("left") + " " + java.util.Locale.getDefault() + " "
    + java.util.TimeZone.getDefault().getID() + " " + ${holder}.peek() + " " + (${ids}.getId() == 7) + " "
    + java.sql.DriverManager.getLoginTimeout() + " "
    + Thread.getAllStackTraces().keySet().stream().anyMatch(each -> each.getName().equals("left")));`.replaceAll(
    "\n",
    "",
  );
  const fresh = (await grade(look)).output;
  expect(fresh).toMatch(/^null en_US UTC null false 0 false\n/);

  const restorable = `System.setProperty("left", "behind"); java.util.Locale.setDefault(java.util.Locale.CHINA);
    java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone("Asia/Tokyo")); ${holder}.push("left");
    System.setOut(new java.io.PrintStream(java.io.OutputStream.nullOutputStream()));
    java.util.concurrent.Executors.newFixedThreadPool(1, task -> new Thread(task, "left")).submit(() -> 1);`;
  const before = jvmsOf(learner);
  await grade(restorable);
  expect((await grade(look)).output).toBe(fresh);
  expect(jvmsOf(learner)).toEqual(before);

  for (const lasting of [
    `${ids}.setIdentifierGenerator(entity -> 7L);`,
    "java.util.function.IntConsumer set = java.sql.DriverManager::setLoginTimeout; set.accept(9);",
    'new Thread(() -> { while (true) java.util.concurrent.locks.LockSupport.parkNanos(1_000_000); }, "left").start();',
  ]) {
    await grade(lasting);
    expect((await grade(look)).output, lasting).toBe(fresh);
  }
});

test("errors, output and Lombok", { timeout }, async () => {
  const { grade, learner, watch, report, line } = await watching();
  const broken = await grade("int 数量 = 价格;");
  expect(broken).toMatchObject({ status: "error", location: { file: FILE, line, column: 40 } });
  expect(broken.message).toMatch(/cannot find symbol\n.*variable 价格[\s\S]*\| +\^/);

  learner.save(
    `${SOURCES}/Report.java`,
    report.replace("(JdbcTemplate jdbc)", "(JdbcTemplate jdbc, java.time.Clock clock)"),
  );
  const [unstarted] = (await watch.next()).checks;
  expect(unstarted.message).toMatch(/^The application did not start\.\nNoSuchBeanDefinitionException: .*Clock/);
  expect(unstarted.location).toMatchObject({ file: FILE });

  expect(await grade("class 订单 {} new 订单();")).toMatchObject({ status: "passed" });

  const logging = report.replace("@Service", "@Service @lombok.extern.slf4j.Slf4j");
  learner.save(
    `${SOURCES}/Report.java`,
    logging.replace("summary() {", 'summary() { log.info("{}", "报表"); System.err.print("é");'),
  );
  expect(await watch.next()).toMatchObject({ status: "passed", output: "INFO Report: 报表\né".repeat(2) });
  expect((await learner.json("list", "routing")).find(({ status }) => status === "passed").passedIn).toEqual(["java"]);
  expect((await learner.run("sql", "report-reads-primary", "SELECT count(*) FROM orders")).status).toBe(0);
});

test.runIf(CAN_LIST_PROCESSES)(
  "the JVM opens no port, and ends with a tool that is killed outright",
  { timeout },
  async () => {
    const { learner, watch } = await watching();
    const [jvm] = jvmsOf(learner);
    const open = readdirSync(`/proc/${jvm}/fd`).map((fd) => readlinkSync(`/proc/${jvm}/fd/${fd}`));
    const ports = ["tcp", "tcp6"].flatMap((table) => readFileSync(`/proc/net/${table}`, "utf8").split("\n"));
    expect(ports.filter((row) => open.includes(`socket:[${row.trim().split(/\s+/)[9]}]`))).toEqual([]);

    for (const pid of processesOf(learner.home).filter((pid) => pid !== jvm)) process.kill(pid, "SIGKILL");
    await watch.ended;
    await eventually(() => expect(processesOf(learner.home)).toEqual([]));
  },
);

test("a failed download says what to do, and once the libraries are here Maven is not needed", {
  timeout,
}, async () => {
  const { learner } = await javaLearner();
  expect((await learner.run("check", "report-reads-primary")).status).toBe(0);
  mkdirSync(join(learner.home, ".m2"));
  writeFileSync(join(learner.home, ".m2/settings.xml"), "<settings><offline>true</offline></settings>");
  learner.extraEnv.MAVEN_OPTS = `-Duser.home=${learner.home}`;
  expect((await learner.run("check", "report-reads-primary")).status).toBe(0);

  learner.extraEnv.XDG_CACHE_HOME = learner.home;
  const advice = expect.stringMatching(/Are you offline\?.*settings\.xml/);
  expect(await learner.json("check", "report-reads-primary")).toMatchObject([{ status: "error", message: advice }]);
  expect(await learner.json("doctor")).toContainEqual({ name: "Grader", status: "problem", message: advice });
});
