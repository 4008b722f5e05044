import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { view } from "../../src/tui/views/beans/view.ts";
import { Learner, ROOT } from "../tool/support/learner.ts";

const timeout = 600_000;
const FOLDER = "java/ioc/shipping-fee/";
const SHIPPING = "src/main/java/shop/Shipping.java";
const PARTS = "src/main/java/shop/Parts.java";
const YAML = "src/main/resources/application.yml";
const IMPORTS = [
  "java.util",
  "jakarta.annotation",
  "org.springframework.beans.factory",
  "org.springframework.beans.factory.annotation",
  "org.springframework.boot.autoconfigure.condition",
  "org.springframework.boot.context.properties",
  "org.springframework.context.annotation",
  "org.springframework.stereotype",
].map((name) => `import ${name}.*;`);

/** Grades shipping-fee with further classes, whose first line is line 2 of their file. */
async function shop() {
  const learner = new Learner();
  learner.course = ROOT;
  learner.extraEnv.LEARN_LANG = "java";
  learner.extraEnv.LEARN_DEADLINE_SECONDS = "60";
  const watch = learner.watch("shipping-fee");
  await watch.next();
  const save = (file: string, text: string) => {
    learner.save(FOLDER + file, text);
    return watch.next();
  };
  const add = (...lines: string[]) => save(PARTS, [`package shop; ${IMPORTS.join(" ")}`, ...lines].join("\n"));
  return { learner, save, add };
}

test("the Beans tab says what each injection point got, and why", { timeout }, async () => {
  const { add } = await shop();
  const { trace } = await add(
    "interface Part {}",
    "@Configuration class Parts {",
    "  @Bean @Primary Part usual() { return new Part() {}; }",
    "  @Bean Part spare() { return new Part() {}; }",
    "  @Bean Thread.State caller() { spare(); return Thread.State.NEW; }",
    '  @Bean @ConditionalOnProperty("shop.off") Part off() { return null; }',
    "}",
    "@Service class User {",
    "  @Resource Part spare;",
    '  @Value("${shop.carrier.url}${shop.absent:none}") String url;',
    '  User(Part plain, @Qualifier("spare") Part named, List<Part> all, ObjectProvider<Shipping> later, @Lazy Shipping lazy) {}',
    "  @PostConstruct void open() {}",
    "}",
  );
  const pages: string[] = [];
  let panel = view.open(trace.filter(({ check }) => check === 0));
  for (let page = 0; page < 4; page++) {
    pages.push(stripVTControlCharacters(panel.lines({ columns: 120, rows: 50 }).join("\n")).replace(/ +/g, " "));
    panel = panel.press("v").panel;
  }
  const [tree, lifeCycle, conditions, properties] = pages;
  for (const branch of [
    "plain: usual as the @Primary",
    "named: spare by @Qualifier",
    "all: usual one of all",
    "later: shipping through a provider",
    "lazy: shipping through a lazy proxy",
    "spare: spare by the name",
    "spare(): spare by a @Bean call",
  ]) {
    expect(tree).toContain(branch);
  }
  expect(lifeCycle).toMatch(/injected: field url\n @PostConstruct open\(\)\n ✓ ready/);
  expect(conditions).toContain("✗ Parts#off");
  expect(properties).toContain("shop.region eu application.yml:2");
  expect(properties).toContain("shop.absent none the default");
});

test("a failed start gives its root cause and the learner's line, though no stack has it", { timeout }, async () => {
  const { add, save, learner } = await shop();
  const expectReport = ({ checks }, cause: string, file: string, line: number) => {
    expect(checks[0].message.split("\n")[1]).toContain(cause);
    expect(checks[0].location, cause).toEqual({ file, line });
  };
  const bound = '@Component @ConfigurationProperties("shop") @org.springframework.validation.annotation.Validated';
  const failures = [
    [["@Service class A {", "  A(Shipping first,", "    Runnable second) {}", "}"], "NoSuchBeanDefinition", PARTS, 4],
    [
      ["@Service class A {", "  // Runnable task;", "  @Autowired Runnable task;", "}"],
      "NoSuchBeanDefinition",
      PARTS,
      4,
    ],
    [["@Service record A(B b) {}", "@Service record B(A a) {}"], "BeanCurrentlyInCreation", PARTS, 3],
    [["@Service class A {", '  @Value("${absent}")', "  int size;", "}"], "PlaceholderResolution", PARTS, 4],
    [["", "@Configuration final class A { @Bean Object made() { return 1; } }"], "may not be final", PARTS, 3],
    [[`${bound} class A { public void setRegion(int region) {} }`], "NumberFormat", YAML, 2],
    [
      [
        `${bound} class A { @jakarta.validation.constraints.Size(min = 3) String region;`,
        "public void setRegion(String value) { region = value; } }",
      ],
      "BindValidation",
      YAML,
      2,
    ],
  ] as const;
  for (const [lines, cause, file, line] of failures) expectReport(await add(...lines), cause, file, line);

  await add();
  const fee = learner.read(FOLDER + SHIPPING).replace("private int fee = 490;", "int fee = 1 / (int) Math.signum(0);");
  expectReport(await save(SHIPPING, fee), "ArithmeticException", SHIPPING, 7);
  expectReport(await save(YAML, "shop:\n  region: eu\n\tfee: 1\n"), "ScannerException", YAML, 3);
});
