import { expectEqual } from "beanlings/check";
import { expectRoutedTo } from "beanlings/check/routing";
import { expectOneTransaction, statementsDuring } from "beanlings/check/sql";
import { startContext } from "beanlings/spring";
import { test } from "vitest";
import { archiveDatabase, masterAndReplica, routerOver } from "../support/databases.ts";
import { Cleaner } from "./fixtures.ts";
import { Report } from "./starter/Report.ts";
import { RoutingAspect } from "./starter/RoutingAspect.ts";
import { RoutingContext } from "./starter/RoutingContext.ts";

function start() {
  const dataSource = routerOver(RoutingContext, [...masterAndReplica(), archiveDatabase()]);
  return startContext([RoutingAspect, Report, Cleaner], { beans: { dataSource } });
}

test("the report reads from the replica", () => {
  const report = start().getBean(Report);
  expectEqual(
    "The report",
    expectRoutedTo("The report", "replica", () => report.summary()),
    "3 orders, 90 in all",
  );
});

test("its two queries share one transaction", () => {
  const report = start().getBean(Report);
  expectOneTransaction(
    "The report",
    statementsDuring(() => report.summary()),
  );
});

test("other methods with both annotations are routed too", () => {
  const cleaner = start().getBean(Cleaner);
  expectRoutedTo('A transactional method of a class with @Db("archive")', "archive", () => cleaner.forget("bo"));
});
