import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyFolder } from "../src/platform/files.ts";
import { eventually, Learner, ROOT } from "./tool/support/learner.ts";
import { maven, ownTest, serve } from "./tool/support/maven-project.ts";
import { CAN_LIST_PROCESSES, processesOf } from "./tool/support/processes.ts";

const timeout = 900_000;
const CONTROLLER = "src/main/java/shop/BookController.java";

async function atTheBookshop() {
  const learner = new Learner();
  learner.course = ROOT;
  await learner.run("list");
  const path = `real-java/bookshop/${CONTROLLER}`;
  const starter = learner.read(path);
  const line = starter.split("\n").findIndex((text) => text.includes("selectById")) + 1;
  return { learner, line, edit: (before, after) => learner.save(path, starter.replace(before, after)) };
}

test("learn verify real-java", { timeout }, async () => {
  const { learner } = await atTheBookshop();
  const verifications = await learner.json("verify", "real-java");
  expect(verifications.map(({ problems }) => problems)).toEqual([[], [], [], []]);
  if (CAN_LIST_PROCESSES) await eventually(() => expect(processesOf(learner.home)).toEqual([]));
});

test("a compiler error and a failed start each name their cause", { timeout }, async () => {
  const { learner, line, edit } = await atTheBookshop();
  edit("selectById", "selectByIdd");
  expect(await learner.json("check", "bookshop")).toMatchObject([
    {
      status: "error",
      message: expect.stringMatching(/cannot find symbol\n.*selectByIdd/),
      location: { file: CONTROLLER, line },
    },
  ]);
  edit("(BookMapper books)", "(BookMapper books, java.time.Clock clock)");
  expect((await learner.json("check", "bookshop"))[0].message).toMatch(/did not start[\s\S]*java\.time\.Clock/);
});

test("a malformed pom.xml is pointed at, by its line", { timeout }, async () => {
  const { learner } = await atTheBookshop();
  const lines = learner.read("real-java/bookshop/pom.xml").split("\n");
  const index = lines.indexOf("  </properties>");
  learner.save("real-java/bookshop/pom.xml", lines.with(index, "  </propertie>").join("\n"));
  expect(await learner.json("check", "bookshop")).toMatchObject([
    { message: expect.stringContaining("not well-formed"), location: { file: "pom.xml", line: index + 1 } },
  ]);
});

test("the released pom.xml and application.yml pass, again and again on one JVM", { timeout }, async () => {
  const { learner } = await atTheBookshop();
  const released = (file) => readFileSync(join(ROOT, "test/fixtures/released-capstone", file));
  copyFolder(join(ROOT, "exercises/15-real-java/02-three-pools/solution"), learner.path("real-java/three-pools"));
  learner.save("real-java/three-pools/pom.xml", released("pom.xml"));
  learner.save("real-java/three-pools/src/main/resources/application.yml", released("application.yml"));
  const path = "real-java/three-pools/src/main/java/shop/Catalogue.java";
  const solved = learner.read(path);
  const printingItsJvm = (run: number) =>
    solved.replace("return", `System.out.println(ProcessHandle.current().pid()); /* ${run} */ return`);

  learner.save(path, printingItsJvm(1));
  const watching = learner.watch("three-pools");
  const first = await watching.next();
  learner.save(path, printingItsJvm(2));
  const second = await watching.next();
  expect([first.status, second.status]).toEqual(["passed", "passed"]);
  expect(first.output).toMatch(/^\d+\n/);
  expect(second.output).toBe(first.output);
});

test("a capstone runs alone, before and during a grading, from its jar and under a test", { timeout }, async () => {
  const { learner } = await atTheBookshop();
  const project = learner.path("real-java/bookshop");
  const running = await serve(project, "spring-boot:run");
  expect(await running.get("/books/1")).toMatchObject({ title: "Roasting" });

  ownTest(project, "books");
  expect(await learner.json("check", "bookshop")).toMatchObject([{ status: "failed" }]);
  expect(await running.get("/books/4")).toMatchObject({ title: "Water" });
  await running.stop();

  expect(await maven(project, "package")).toContain("Tests run: 1, Failures: 0, Errors: 0");
  const packaged = await serve(project, "target/bookshop-1.jar");
  expect(await packaged.get("/books/1")).toMatchObject({ title: "Roasting" });
  expect(readdirSync(project).sort()).toEqual(["pom.xml", "src", "target"]);
  expect(learner.read(".gitignore")).toContain("target/\n");
});
