import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { causeChain } from "beanlings/lang";
import {
  BaseMapper,
  LambdaQueryWrapper,
  Mapper,
  MybatisSqlSessionFactoryBean,
  mapped,
  QueryWrapper,
  Select,
  SqlSessionTemplate,
  TableName,
  Wrappers,
} from "beanlings/mybatis-plus";
import { createDatabase } from "beanlings/sandbox";
import { afterAll, afterEach, expect, test } from "vitest";
import { endCheck, setRunContext } from "../../../src/trace/run.ts";
import { Item } from "./probe/entities.ts";

const folder = mkdtempSync(join(tmpdir(), "beanlings-mybatis-"));

afterEach(() => {
  endCheck();
  setRunContext(undefined);
});
afterAll(() => rmSync(folder, { recursive: true }));

function sessionWith(xml: string): SqlSessionTemplate {
  writeFileSync(join(folder, "Shop.xml"), xml);
  setRunContext({ sourceFolder: folder });
  const bean = new MybatisSqlSessionFactoryBean();
  bean.setDataSource(createDatabase("shop", "CREATE TABLE item (id, name); INSERT INTO item VALUES (1, 'tea')"));
  bean.setMapperLocations("classpath*:/**/*.xml");
  return new SqlSessionTemplate(bean.getObject());
}

/** A mapper file whose third line is `line`. */
function file(line: string, attributes = 'resultType="int"'): string {
  return `<mapper namespace="com.shop.Shop">\n<select id="find" ${attributes}>SELECT id FROM item\n${line}\n</select></mapper>`;
}

function failureOf(xml: string): unknown {
  try {
    return sessionWith(xml).selectList("Shop.find", new Item());
  } catch (thrown) {
    const { message, location } = causeChain(thrown).at(-1) as Error & { location: unknown };
    return { message, location };
  }
}

test.each([
  ["WHERE id < 3", /Bad XML.*write < as &lt;/],
  ['<iff test="id"/>', /no element <iff>/],
  ['<if tset="id"/>', /no attribute "tset"/],
  ["<if/>", /needs the attribute "test"/],
  ['<when test="id"/>', /cannot stand here/],
  ["<choose><otherwise/><otherwise/></choose>", /at most one <otherwise>/],
  ['<include refid="columns"/>', /refid 'Shop.columns'/],
  ["<selectKey/>", /not modelled/],
  ["WHERE id = #{number}", /no getter for property named 'number'/],
  ['<if test="id >">WHERE 1</if>', /ends too soon/],
  ["<if test=\"id.constructor.constructor('return 1')() or name.run()\">WHERE 1</if>", /out of place/],
  ['<if test="@java.lang.System@exit(0)"/>', /not modelled/],
  ["<where>".repeat(60) + "</where>".repeat(60), /nested over 40 deep/],
  ['<if test="id !== null"/>', /In OGNL, write "!="/],
  ['<if test="id = 1"/>', /to compare, write "=="/],
])("a mapper file's mistake is told with its line: %s", (line, message) => {
  expect(failureOf(file(line))).toEqual({
    message: expect.stringMatching(message),
    location: { file: "Shop.xml", line: 3 },
  });
});

test.each([
  ['resultType="Itme"', /Could not resolve type alias 'Itme'/],
  ['resultMap="absent"', /does not contain value for Shop.absent/],
  ["", /needs "resultType" or "resultMap"/],
])("a select's result must be known: %s", (attributes, message) => {
  expect(failureOf(file("", attributes))).toEqual({
    message: expect.stringMatching(message),
    location: { file: "Shop.xml", line: 2 },
  });
});

test.each([
  ["an empty file", "", /Bad XML/],
  ["absurd nesting", file("<if>".repeat(50_000)), /Shop.xml:3: Bad XML/],
  ["an entity of its own", `<!DOCTYPE mapper [<!ENTITY a "1">]>${file("WHERE id = &a;")}`, /Bad XML.*knows only &lt;/],
  [
    "a fragment that includes itself",
    file('<include refid="a"/>').replace("<select", '<sql id="a"><include refid="a"/></sql><select'),
    /includes itself/,
  ],
])("%s is refused", (_, xml, message) => {
  expect(failureOf(xml)).toMatchObject({ message: expect.stringMatching(message) });
});

test("SQL that the database refuses is told with its statement's line", () => {
  expect(() => sessionWith(file("WHERE AND")).selectList("Shop.find")).toThrow(
    expect.objectContaining({ name: "UncategorizedSQLException", location: { file: "Shop.xml", line: 2 } }),
  );
});

test.each([
  ["com.shop.Shop", "com.shop.Shopp", "Shopp.find"],
  ['"find"', '"fnd"', "Shop.fnd"],
])("a method without a statement points to a misspelt one: %s", (right, wrong, id) => {
  @Mapper()
  class Shop {
    find(): number[] {
      return mapped();
    }
  }
  const mapper = sessionWith(file("").replace(right, wrong)).getMapper(Shop);
  expect(() => mapper.find()).toThrow(`Invalid bound statement (not found): Shop.find. A mapper file has ${id}:`);
  expect(() => mapper.find()).toThrow(expect.objectContaining({ location: { file: "Shop.xml", line: 2 } }));
});

test("CRLF, tabs and trailing spaces make no difference", () => {
  const xml = file('<where>\t<if test="id == null">AND\tid = 1  </if></where>  ').replaceAll("\n", "\r\n");
  expect(sessionWith(xml).selectList("Shop.find", new Item())).toEqual([1]);
});

test("a mapper is told what TypeScript has forgotten", () => {
  @Mapper()
  class NoEntity extends BaseMapper<Item> {}
  @Mapper()
  class NoRowType {
    @Select("SELECT name FROM item")
    names(): string[] {
      return mapped();
    }
  }
  @Mapper()
  class Shop {
    find(): number[] {
      return mapped();
    }
  }
  const session = sessionWith(file(""));
  expect(() => session.getMapper(NoEntity)).toThrow(/as in @Mapper\(Product\)/);
  expect(() => session.getMapper(NoRowType)).toThrow(/as in @ResultType/);
  expect(() => session.getMapper(Shop).find()).toThrow(/@InXml\(\)/);
});

test("a wrapper refuses a condition that is not a boolean, and a column that is not one field", () => {
  @Mapper(Item)
  class ItemMapper extends BaseMapper<Item> {}
  const mapper = sessionWith(file("")).getMapper(ItemMapper);
  const truthy = "tea" as unknown as boolean;
  expect(() => new QueryWrapper().eq(truthy, "name", "tea")).toThrow(/must be true or false/);
  expect(() => new QueryWrapper().in(3 as unknown as boolean, "id", [1])).toThrow(/must be true or false/);
  expect(() => mapper.selectList(new LambdaQueryWrapper(Item).eq((item) => item.id === 1, 1))).toThrow(
    /reads one field/,
  );
});

test("a lambda wrapper without a class takes the mapper's entity", () => {
  @TableName("item")
  class Good {
    id?: number;
    name?: string;
  }
  @Mapper(Good)
  class GoodMapper extends BaseMapper<Good> {}
  const mapper = sessionWith(file("")).getMapper(GoodMapper);
  const rename = Wrappers.lambdaUpdate<Good>().set((good) => good.name, "mug");
  expect(mapper.update(rename.and((inner) => inner.eq((good) => good.id, 1)))).toBe(1);
  expect(mapper.selectObjs(new QueryWrapper<Good>().lambda().select((good) => good.name))).toEqual(["mug"]);
  expect(mapper.selectCount(Wrappers.lambdaQuery<Good>().eq((good) => good.name, "tea"))).toBe(0);
});
