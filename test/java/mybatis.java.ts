import { expect, test } from "vitest";
import { CAN_LIST_PROCESSES } from "../tool/support/processes.ts";
import { javaLearner, jvmsOf } from "./support.ts";

const timeout = 600_000;

async function watching(exercise: string) {
  const { learner } = await javaLearner();
  learner.extraEnv.LEARN_DEADLINE_SECONDS = "60";
  const watch = learner.watch(exercise);
  await watch.next();
  const change = (file: string, edit: (text: string) => string) => {
    const path = `java/mybatis-plus/${exercise}/src/main/${file}`;
    learner.save(path, edit(learner.read(path)));
    return watch.next();
  };
  return { learner, change };
}

test("a mapper file that is not XML is told with its line, and a setting ends with its run", { timeout }, async () => {
  const { change } = await watching("mapper-file");
  const xml = "resources/mapper/ProductMapper.xml";
  const { checks } = await change(xml, (text) => text.replace("brand = ", "brand <= "));
  expect(checks[0]).toMatchObject({ location: { file: `src/main/${xml}`, line: 7 } });
  await change(xml, (text) => text.replace("brand <= ", "brand = "));

  const logging = "  configuration.log-impl: org.apache.ibatis.logging.stdout.StdOutImpl\n";
  const logged = await change("resources/application.yml", (text) => text + logging);
  expect(JSON.stringify(logged)).toContain("Preparing:");
  const quiet = await change("resources/application.yml", (text) => text.replace(logging, ""));
  expect(JSON.stringify(quiet)).not.toContain("Preparing:");
});

test.runIf(CAN_LIST_PROCESSES)("a parsed statement and a snowflake id do not cost the JVM", { timeout }, async () => {
  const { learner, change } = await watching("endless-page");
  const jvms = jvmsOf(learner);
  const makeId = "com.baomidou.mybatisplus.core.toolkit.IdWorker.getId(); return";
  await change("java/shop/ProductList.java", (text) => text.replace("return", makeId));
  await change("java/shop/ProductList.java", (text) => text.replace(makeId, "return"));
  expect(jvmsOf(learner)).toEqual(jvms);
});
