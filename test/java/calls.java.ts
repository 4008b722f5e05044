import { expect, test } from "vitest";
import { outline, type Row } from "../../src/tui/views/calls/rows.ts";
import { javaLearner, SOURCES } from "./support.ts";

const STEPS = `package shop;

import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Steps {
    public record Item(String name, long cents) {
        @Override
        public String toString() {
            throw new AssertionError("Tracing must not call this.");
        }
    }

    @Transactional
    public long joins(Item item, double rate, List<Integer> ids) {
        return item.cents() + hidden();
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW, rollbackFor = Exception.class)
    public void fails() throws Exception {
        throw new java.io.IOException();
    }

    @Transactional
    public final void sealed() {}

    @Transactional
    private int hidden() {
        return 1;
    }
}
`;

const CALLS = `steps.joins(new Steps.Item("tea", 4), 0.5, java.util.List.of(1, 2));
  try { steps.fails(); } catch (Exception expected) {}
  steps.sealed();
  template.executeWithoutResult(status -> new Steps().sealed());`.replaceAll("\n", "");
const FIELDS = `@jakarta.annotation.Resource Steps steps;
  @jakarta.annotation.Resource org.springframework.transaction.support.TransactionTemplate template;`.replace("\n", "");

function textOf(row: Row): string {
  if (row.kind !== "stage") return row.kind === "sql" ? "sql" : row.text;
  const { stage, end } = row;
  const args = "args" in stage ? `(${stage.args})` : "";
  const skipped = stage.kind === "past-proxy" ? ` skipped ${stage.skipped} at ${stage.location?.line}` : "";
  return `${stage.kind} ${stage.label}${args}${skipped}${end?.detail ? ` → ${end.detail}` : ""}`;
}

test("real Spring's calls are traced as the kit's are", { timeout: 600_000 }, async () => {
  const { learner, report, line } = await javaLearner();
  learner.extraEnv.LEARN_DEADLINE_SECONDS = "60";
  learner.save(`${SOURCES}/Steps.java`, STEPS);
  const calling = report.replace("summary() {", `$& ${CALLS}`).replace("class Report {", `$& ${FIELDS}`);
  learner.save(`${SOURCES}/Report.java`, calling);

  const verdict = await learner.watch("report-reads-primary").next();
  expect(verdict).toMatchObject({ status: "passed" });
  const trace = verdict.trace.filter(({ check }: { check: number }) => check === 0);
  expect(trace).toContainEqual({
    check: 0,
    type: "advice",
    label: "@Around RoutingAspect.route",
    pointcut: "@annotation(shop.Db) || @within(shop.Db)",
    methods: ["Report.summary", "Cleaner.forget"],
  });
  expect(outline(trace).map((row) => " ".repeat(row.depth) + textOf(row))).toEqual([
    'proxy Report.summary() → "3 orders, 90 in all"',
    ' advice @Around RoutingAspect.route → "3 orders, 90 in all"',
    "  advice @Transactional",
    "   begins a read-only transaction",
    '   target Report.summary → "3 orders, 90 in all"',
    '    proxy Steps.joins(Item["tea", 4], 0.5, [1, 2]) → 5',
    "     advice @Transactional",
    "      joins the caller's transaction",
    "      target Steps.joins → 5",
    "       past-proxy Steps.hidden() skipped @Transactional at 19 → 1",
    "    proxy Steps.fails() → IOException",
    "     advice @Transactional(REQUIRES_NEW) → IOException",
    "      suspends the caller's transaction",
    "      begins a transaction",
    "      target Steps.fails → IOException",
    "      IOException matches rollbackFor Exception",
    "      rolls back",
    "      resumes the caller's transaction",
    `    past-proxy Steps.sealed() skipped @Transactional at ${line}`,
    "    advice TransactionTemplate",
    "     joins the caller's transaction",
    `     past-proxy Steps.sealed() skipped @Transactional at ${line}`,
    "    sql",
    "    sql",
    "   commits",
  ]);
});
