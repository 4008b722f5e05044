import { Component, ComponentScan, startContext } from "beanlings/spring";
import { expect, test } from "vitest";
import { Giveaway } from "../../../../exercises/01-ioc/02-missing-bean/starter/demo/Giveaway.ts";

@Component()
class Neighbour {}

@Component()
@ComponentScan({ basePackages: "" })
class Application {}

test("an empty package name leaves the default scan, and does not stand for every package", () => {
  const context = startContext([Application], { autoConfiguration: false });
  expect(context.getBeanNamesForType(Neighbour)).toEqual(["neighbour"]);
  expect(context.getBeanNamesForType(Giveaway)).toEqual([]);
});
