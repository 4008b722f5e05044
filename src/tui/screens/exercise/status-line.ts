import { spread } from "../../frame.ts";
import { summary } from "../../report/verdict-lines.ts";
import { counted } from "../../text/layout.ts";
import { safeLine } from "../../text/safe.ts";
import { theme } from "../../text/theme.ts";
import type { ExerciseTabs } from "./exercise-tabs.ts";

/** @param checking undefined unless a run is under way; then what it says of its progress */
export function statusLine(
  { run, typeErrors, current }: ExerciseTabs,
  checking: string | undefined,
  width: number,
): string {
  if (checking !== undefined || !run) return spread(theme.warning(`Checking… ${safeLine(checking ?? "")}`), "", width);
  const { verdict } = run.graded;
  const types = typeErrors.length > 0 ? theme.warning(`  ${counted(typeErrors.length, "type error")}`) : "";
  const check = verdict.checks[run.focus];
  const tellsCheck = check !== undefined && current.side === "run" && verdict.checks.length > 1;
  const which = tellsCheck ? theme.faint(`   check ${run.focus + 1}: ${safeLine(check.name)}`) : "";
  return spread(summary(verdict) + types + which, "", width);
}
