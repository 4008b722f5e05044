import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { copyFolder } from "../../src/platform/files.ts";
import { findJavaTools } from "../../src/platform/java-tools.ts";
import { Learner, ROOT } from "../tool/support/learner.ts";
import { maven, ownTest, serve } from "../tool/support/maven-project.ts";

async function laidOut(name: string) {
  const learner = new Learner();
  learner.course = ROOT;
  await learner.run("list");
  return { learner, project: learner.path(`real-java/${name}`) };
}

// test/real-java.java.ts does the same for the bookshop.
describe.skipIf(findJavaTools().kind === "missing")("a capstone runs alone", { timeout: 900_000 }, () => {
  test.each([
    {
      folder: "02-three-pools",
      seeded: ["products", "replica2"],
      works: async (shop) => expect(await shop.get("/products/espresso")).toMatchObject({ price: 1300 }),
    },
    {
      folder: "03-flash-sale",
      seeded: ["stock", "dataSource"],
      works: async (shop) => expect(await shop.post("/sales", { sku: "grinder", quantity: 5, card: "visa" })).toBe(201),
    },
    {
      folder: "04-druid-pools",
      seeded: ["orders", "ordersPool"],
      works: async (shop) => expect(await shop.get("/takings/2025-03-31")).toBeGreaterThan(0),
    },
  ])("$folder", async ({ folder, seeded: [table = "", pool], works }) => {
    const name = folder.slice("00-".length);
    const { learner, project } = await laidOut(name);
    copyFolder(join(ROOT, "exercises/15-real-java", folder, "solution"), project);
    ownTest(project, table, pool);
    const running = await serve(project, "spring-boot:run");
    expect(await learner.json("check", name)).toMatchObject([{ status: "passed" }]);
    await works(running);
    await running.stop();

    expect(await maven(project, "package")).toContain("Tests run: 1, Failures: 0, Errors: 0");
    await works(await serve(project, `target/${name}-1.jar`));
  });

  test("Druid's console shows the starter's leak and its slow statement", async () => {
    const { project } = await laidOut("druid-pools");
    const solution = join(ROOT, "exercises/15-real-java/04-druid-pools/solution");
    for (const file of ["src/main/java/shop/Pools.java", "src/main/resources/application.yml"])
      copyFileSync(join(solution, file), join(project, file));
    const shop = await serve(project, "spring-boot:run");
    for (const path of ["/stock/grinder/source?quantity=3", "/customers/c7/orders", "/takings/2025-03-31"])
      await shop.get(path);

    const pools = (await shop.get("/druid/datasource.json")).Content;
    expect(Object.fromEntries(pools.map(({ Name, ActiveCount }) => [Name, ActiveCount]))).toEqual({
      orders: 0,
      stock: 1,
    });
    const statements = (await shop.get("/druid/sql.json")).Content;
    const slow = statements.find(({ SQL }) => SQL.includes("date(placed_at)"));
    expect(slow).toMatchObject({ ExecuteCount: 1, LastSlowParameters: '["2025-03-31"]' });
    expect(shop.seen.log).toContain("slow sql");
  });
});
