import type { Finding } from "../../../grader/verdict.ts";
import type { Graded } from "../../../session/grading.ts";
import { eventsOfType } from "../../../trace/events.ts";
import type { Panel, Size, TraceView } from "../../panel.ts";
import { outputLines, typeErrorLines, verdictLines } from "../../report/verdict-lines.ts";
import { safeLine } from "../../text/safe.ts";
import { theme } from "../../text/theme.ts";
import { textPanel } from "../../text-panel.ts";
import { type Tab, tab } from "./tab.ts";

/** A verdict as the screen holds it. */
export interface ShownRun {
  readonly graded: Graded;
  /** The check that is shown in full, and whose trace the pictures draw. */
  readonly focus: number;
}

export function waitingTab(): Tab {
  return tab(
    "result",
    "Result",
    "run",
    textPanel(() => ["Checking…"]),
    false,
  );
}

/** A tab for each view that finds something in the trace, then the learner's output if there is any. */
export function traceTabs({ graded, focus }: ShownRun, views: readonly TraceView[]): Tab[] {
  const { verdict, sources } = graded;
  const trace = verdict.checks[focus]?.trace ?? [];
  const pictures = views.flatMap((view) => {
    const panel = opened(view, () => view.open(trace, sources));
    return panel ? [tab(`view:${view.id}`, view.title, "run", panel)] : [];
  });
  const printed = [verdict, ...verdict.checks].some(({ output }) => output !== "");
  return printed
    ? [
        ...pictures,
        tab(
          "output",
          "Output",
          "run",
          textPanel((width) => outputLines(verdict, width)),
          false,
        ),
      ]
    : pictures;
}

/** The checklist and any type errors, with the tab that the failure points to below them, or else the first. */
export function resultTab({ graded, focus }: ShownRun, typeErrors: readonly Finding[], others: readonly Tab[]): Tab {
  const check = graded.verdict.checks[focus];
  const first = others.find(({ title }) => check?.message?.includes(`${title} tab`)) ?? others[0];
  const [truncated] = eventsOfType(check?.trace ?? [], "truncated");
  const report = textPanel((width) => [
    ...verdictLines(graded, focus, width),
    ...typeErrorLines(graded, typeErrors, width),
    ...(truncated
      ? ["", theme.warning(`The trace is too long to keep: its last ${truncated.dropped} events are left out.`)]
      : []),
  ]);
  const lines = (size: Size): readonly string[] => {
    if (!first) return report.lines(size);
    const rule = theme.faint(`── ${first.title} `.padEnd(size.columns, "─"));
    return [...report.lines(size), "", rule, ...first.panel.lines(size)];
  };
  return tab("result", "Result", "run", { lines }, false);
}

function opened({ title }: TraceView, open: () => Panel | undefined): Panel | undefined {
  try {
    return open();
  } catch (error) {
    return textPanel(() => [`The ${title} tab could not be drawn: ${safeLine(String(error))}`]);
  }
}
